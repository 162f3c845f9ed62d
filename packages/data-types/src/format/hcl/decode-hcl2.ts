import type { TextInput } from "@sundry/core";
import { checkOptions } from "../../value/check-options.js";
import { withMaxDepth } from "../../value/depth.js";
import { type DecodeOptions, decodeOptionNames, sourceText } from "../contract/options.js";
import { parseBody } from "./parse-body.js";
import { Scanner } from "./scanner.js";

/**
 * Decodes HCL 2's native syntax. A block type maps to a list with one item for each block, and labels nest as
 * keys. Literals, tuples and objects become plain values, and any other expression `"${…}"` around its source.
 * Comments are dropped. The result remembers what was a block, for `encodeHcl2`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws `INVALID_INPUT`, with `line` and `column`; `UNSUPPORTED` for an attribute and a block of one name;
 * `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * decodeHcl2('variable "n" { type = list(string) }'); // => { variable: [{ n: { type: "${list(string)}" } }] }
 * ```
 */
export function decodeHcl2(source: TextInput, options?: DecodeOptions): Record<string, unknown> {
  const settings = checkOptions(options, decodeOptionNames);
  const text = sourceText(source, settings).replace(/\r\n?/g, "\n");
  return withMaxDepth(options, (maxDepth) => parseFile(new Scanner(text, maxDepth)));
}

export function parseFile(scanner: Scanner): Record<string, unknown> {
  scanner.enter(false);
  scanner.next();
  return parseBody(scanner, "");
}
