import { pastEscapes } from "@sundry/core/internal";
import { asStrictJson, decodeJsonc, STRING_OR_COMMENT } from "../../format/json/decode-jsonc.js";
import { checkOptions } from "../../value/check-options.js";
import type { Change } from "../contract/apply-change.js";
import type { Editor } from "../contract/editor.js";
import { type EditOptions, editOptionNames } from "../contract/options.js";
import { jsonLeaf } from "../contract/plain-data.js";
import { runEdit } from "../contract/run-edit.js";
import { JsonSplicer } from "./json-splicer.js";

/** A file of settings may be empty, or hold only comments. */
const withValue = (text: string) => (asStrictJson(text).trim() === "" ? `${text.trimEnd()}\n{}\n` : text);

const editor: Editor<EditOptions> = {
  format: "JSON",
  leaf: jsonLeaf,
  decode: (text, options) => decodeJsonc(withValue(text), { ...options, asMaps: false }),
  commentsIn: (text) =>
    (text.match(pastEscapes(STRING_OR_COMMENT, text)) ?? []).filter((found) => found.startsWith("/")),
  rewrite: ({ text }, plan) => [
    { text: new JsonSplicer(withValue(text), plan).rewrite(), value: plan.after },
  ],
};

/**
 * Changes JSON, which may have comments and trailing commas, and keeps every byte that the change does not concern.
 *
 * @param change Gets the decoded value, and changes it or returns another.
 * @returns The new text.
 * @throws What `decodeJsonc` throws; `INVALID_INPUT`, naming the key path, for a value that the format cannot hold;
 * `UNSUPPORTED` if the new text would not decode to the new value.
 * @example
 * ```ts
 * editJson('{ "port": 80, }', (config) => ({ ...config, port: 8080 }));
 * // => '{ "port": 8080, }'
 * ```
 */
export function editJson<Value = Record<string, unknown>>(
  text: string,
  change: Change<Value>,
  options?: EditOptions,
): string {
  return runEdit(editor, text, change, checkOptions(options, editOptionNames));
}
