import type { OptionNames } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, depthOptionNames, withMaxDepth } from "../../value/depth.js";
import { cannotWrite, foldValue } from "../../value/fold-value.js";
import { printBody } from "./print.js";
import { treeBuilder } from "./tree.js";

export interface EncodeHcl2Options extends DepthOptions {
  /** Writes no blocks, as a `.tfvars` file needs. Default: false. */
  readonly attributesOnly?: boolean | undefined;
}

export const encodeHcl2OptionNames = (): OptionNames<EncodeHcl2Options> => ({
  ...depthOptionNames(),
  attributesOnly: "",
});

/**
 * Encodes an object as HCL in the style of `terraform fmt`. Blocks are what `decodeHcl2` read as blocks, what
 * `hclBlock` marks, and Terraform's own block types. A string is a template: `"${var.a}"` is written as `var.a`,
 * and `$${` stands for a literal `${`.
 *
 * @throws `INVALID_INPUT`, naming the key path, for a cycle, an attribute whose name is no identifier, or what
 * HCL cannot hold, such as `NaN`; `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * encodeHcl2({ locals: [{ region: "us-east-1" }] }); // => 'locals {\n  region = "us-east-1"\n}\n'
 * ```
 */
export function encodeHcl2(value: unknown, options?: EncodeHcl2Options): string {
  return withMaxDepth(checkOptions(options, encodeHcl2OptionNames), (maxDepth) => {
    const tree = foldValue(value, treeBuilder, maxDepth);
    if (tree.kind !== "map") throw cannotWrite("HCL", [], "it needs an object");
    return printBody(tree, options?.attributesOnly ? undefined : "", "", []);
  });
}
