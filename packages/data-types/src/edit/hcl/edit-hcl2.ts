import { decodeHcl2 } from "../../format/hcl/decode-hcl2.js";
import { type EncodeHcl2Options, encodeHcl2OptionNames } from "../../format/hcl/encode-hcl2.js";
import { checkOptions } from "../../value/check-options.js";
import { cannotWrite } from "../../value/fold-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import type { Change } from "../contract/apply-change.js";
import type { Fields } from "../contract/compare.js";
import { type EditOptions, editOptionNames } from "../contract/options.js";
import { jsonLeaf } from "../contract/plain-data.js";
import { type Editor, runEdit } from "../contract/run-edit.js";
import { HclSplicer } from "./hcl-splicer.js";
import { hclTree } from "./hcl-tree.js";
import { settleBlocks } from "./settle-blocks.js";

export interface EditHcl2Options extends EditOptions, EncodeHcl2Options {}

const editor: Editor<EditHcl2Options> = {
  format: "HCL",
  isUnicodeOnly: true,
  leaf: jsonLeaf,
  decode: decodeHcl2,
  rewrite(text, before, after, options) {
    if (!isPlainObject(after)) throw cannotWrite("HCL", [], "it needs an object");
    const file = hclTree(text, before as Fields);
    const value = settleBlocks(file, after, Boolean(options?.attributesOnly));
    return [{ text: new HclSplicer(text).body(file, value), value }];
  },
};

/**
 * Changes HCL, and keeps every byte that the change does not concern. The value is that of `decodeHcl2`.
 *
 * @param change Gets the decoded value, and changes it or returns another.
 * @returns The new text.
 * @throws What `decodeHcl2` throws; `INVALID_INPUT`, naming the key path, for a value that the format cannot hold;
 * `UNSUPPORTED` if the new text would not decode to the new value.
 * @example
 * ```ts
 * editHcl2('region = "eu" # main\n', (variables) => ({ ...variables, region: "us" }));
 * // => 'region = "us" # main\n'
 * ```
 */
export function editHcl2<Value = Record<string, unknown>>(
  text: string,
  change: Change<Value>,
  options?: EditHcl2Options,
): string {
  return runEdit(
    editor,
    text,
    change,
    checkOptions(options, () => ({ ...editOptionNames(), ...encodeHcl2OptionNames() })),
  );
}
