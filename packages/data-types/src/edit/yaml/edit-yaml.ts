import { decodeYaml } from "../../format/yaml/decode-yaml.js";
import { checkOptions } from "../../value/check-options.js";
import type { Change } from "../contract/apply-change.js";
import { runEdit } from "../contract/run-edit.js";
import { type EditYamlOptions, editYamlOptionNames } from "./options.js";
import { yamlEditor } from "./yaml-editor.js";

/**
 * Changes one YAML document, and keeps every byte that the change does not concern. An alias follows its anchor unless
 * `change` set it too, and a change made through an alias or `<<` affects only that place.
 *
 * @param change Gets the decoded value, and changes it or returns another.
 * @returns The new text.
 * @throws What `decodeYaml` throws; `INVALID_INPUT`, naming the key path, for a value that the format cannot hold;
 * `UNSUPPORTED` if the new text would not decode to the new value.
 * @example
 * ```ts
 * editYaml("image: 'app:1' # pinned\nmode: 0644\n", (config) => ({ ...config, image: "app:2" }));
 * // => "image: 'app:2' # pinned\nmode: 0644\n"
 * ```
 */
export function editYaml<Value = Record<string, unknown>>(
  text: string,
  change: Change<Value>,
  options?: EditYamlOptions,
): string {
  return runEdit(yamlEditor(decodeYaml, true), text, change, checkOptions(options, editYamlOptionNames));
}
