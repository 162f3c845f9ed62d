import { decodeHcl2 } from "../../format/hcl/decode-hcl2.js";
import { type EncodeHcl2Options, encodeHcl2OptionNames } from "../../format/hcl/encode-hcl2.js";
import { attempt } from "../../format/hcl/parse-template.js";
import { checkOptions } from "../../value/check-options.js";
import { cannotWrite } from "../../value/fold-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import type { Change } from "../contract/apply-change.js";
import type { Editor } from "../contract/editor.js";
import { type EditOptions, editOptionNames } from "../contract/options.js";
import { jsonLeaf } from "../contract/plain-data.js";
import { runEdit } from "../contract/run-edit.js";
import type { Fields } from "../match/compare.js";
import { HclSplicer } from "./hcl-splicer.js";
import { commentSpans, hclTree } from "./hcl-tree.js";
import { realign } from "./realign.js";
import { settleBlocks } from "./settle-blocks.js";

export interface EditHcl2Options extends EditOptions, EncodeHcl2Options {}

const editor: Editor<EditHcl2Options> = {
  format: "HCL",
  isUnicodeOnly: true,
  leaf: jsonLeaf,
  decode: decodeHcl2,
  commentsIn: (text) => commentSpans(text).map(({ start, end }) => text.slice(start, end)),
  settle(text, before, after, history, options) {
    if (!isPlainObject(after)) throw cannotWrite("HCL", [], "it needs an object");
    return settleBlocks(hclTree(text, before as Fields), after, history, Boolean(options.attributesOnly));
  },
  *rewrite({ text }, plan) {
    const spliced = new HclSplicer(text, plan).rewrite();
    yield { text: attempt(() => realign(text, spliced)) ?? spliced, value: plan.after };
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
