import { isDate } from "@sundry/core/internal";
import { decodeToml } from "../../format/toml/decode-toml.js";
import { outsideText } from "../../format/toml/parse-toml.js";
import { checkOptions } from "../../value/check-options.js";
import { cannotWrite } from "../../value/fold-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import type { Change } from "../contract/apply-change.js";
import type { Editor } from "../contract/editor.js";
import { type EditOptions, editOptionNames } from "../contract/options.js";
import { runEdit } from "../contract/run-edit.js";
import { TomlSplicer } from "./toml-splicer.js";

const editor: Editor<EditOptions> = {
  format: "TOML",
  isUnicodeOnly: true,
  leaf: (value) =>
    isDate(value) || /^(?:string|number|bigint|boolean)$/.test(typeof value) ? value : undefined,
  decode: decodeToml,
  commentsIn: (text) => (text.match(outsideText(/#/, text)) ?? []).filter((found) => found.startsWith("#")),
  rewrite({ text }, plan) {
    if (!isPlainObject(plan.after)) throw cannotWrite("TOML", [], "it needs an object");
    return [{ text: new TomlSplicer(text, plan).rewrite(), value: plan.after }];
  },
};

/**
 * Changes TOML, and keeps every byte that the change does not concern.
 *
 * @param change Gets the decoded value, and changes it or returns another.
 * @returns The new text.
 * @throws What `decodeToml` throws; `INVALID_INPUT`, naming the key path, for a value that the format cannot hold;
 * `UNSUPPORTED` if the new text would not decode to the new value.
 * @example
 * ```ts
 * editToml("version = '1.0.0' # ours\n", (manifest) => ({ ...manifest, version: "2.0.0" }));
 * // => "version = '2.0.0' # ours\n"
 * ```
 */
export function editToml<Value = Record<string, unknown>>(
  text: string,
  change: Change<Value>,
  options?: EditOptions,
): string {
  return runEdit(editor, text, change, checkOptions(options, editOptionNames));
}
