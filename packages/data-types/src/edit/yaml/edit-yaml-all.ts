import { decodeYamlAll } from "../../format/yaml/decode-yaml-all.js";
import { checkOptions } from "../../value/check-options.js";
import type { Change } from "../contract/apply-change.js";
import { runEdit } from "../contract/run-edit.js";
import { type EditYamlOptions, editYamlOptionNames } from "./options.js";
import { yamlEditor } from "./yaml-editor.js";

/**
 * Changes, adds, moves or removes the documents of a YAML stream, as `editYaml` changes one.
 *
 * @param change Gets the list of decoded documents, and changes it or returns another.
 * @returns The new text.
 * @throws What `decodeYamlAll` throws; `INVALID_INPUT`, naming the key path, for a value that the format cannot hold;
 * `UNSUPPORTED` if the new text would not decode to the new value.
 * @example
 * ```ts
 * editYamlAll("a: 1 # kept\n---\nb: 2\n", (documents) => [documents[0]!, { c: 3 }]);
 * // => "a: 1 # kept\n---\nc: 3\n"
 * ```
 */
export function editYamlAll<Value = Record<string, unknown>>(
  text: string,
  change: Change<Value[]>,
  options?: EditYamlOptions,
): string {
  return runEdit(yamlEditor(decodeYamlAll, false), text, change, checkOptions(options, editYamlOptionNames));
}
