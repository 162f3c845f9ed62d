import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "../../value/depth.js";
import { printDocument } from "./print-document.js";

/**
 * Encodes a value as YAML that readers of 1.1 and 1.2 both get right: strings such as `no`, `0755` and `1:30` are
 * quoted. Keys keep their order and long lines are not folded. Dates are `!!timestamp` and bytes `!!binary`.
 *
 * @throws `INVALID_INPUT`, naming the key path, for a cycle or what YAML cannot hold, such as a function;
 * `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * encodeYaml({ country: "no", ports: [80] }); // => 'country: "no"\nports:\n  - 80\n'
 * ```
 */
export function encodeYaml(value: unknown, options?: DepthOptions): string {
  return withMaxDepth(checkOptions(options, depthOptionNames), (maxDepth) => printDocument(value, maxDepth));
}
