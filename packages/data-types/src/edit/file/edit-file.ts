import { invalidOption } from "@sundry/core/internal";
import { changeFile } from "#change-file";
import type { DataFormat } from "../../format/any/data-format.js";
import { formatFromPath, holdsOnlyAttributes } from "../../format/any/format-from-path.js";
import { pathText } from "../../string/path-text.js";
import { checkOptions } from "../../value/check-options.js";
import type { Change } from "../contract/apply-change.js";
import { editHcl2 } from "../hcl/edit-hcl2.js";
import { editJson } from "../json/edit-json.js";
import { editToml } from "../toml/edit-toml.js";
import { editYaml } from "../yaml/edit-yaml.js";
import { editYamlAll } from "../yaml/edit-yaml-all.js";
import { type EditYamlOptions, editYamlOptionNames } from "../yaml/options.js";
import type { FileOptions } from "./change-file.portable.js";

export interface EditFileOptions extends EditYamlOptions, FileOptions {
  /** Default: by the path's suffix. */
  readonly format?: Exclude<DataFormat, "raw"> | undefined;
  /** Gives `change` the list of a YAML file's documents. Default: false. */
  readonly all?: boolean | undefined;
}

const EDITORS = { json: editJson, jsonc: editJson, yaml: editYaml, toml: editToml, hcl: editHcl2 };

/**
 * Edits a file in the format of its suffix, in Node, and tells whether it changed. The file is replaced in one step, and
 * keeps its encoding, mode and owner. It is not written when nothing changed.
 *
 * @param change Gets the decoded value, and changes it or returns another.
 * @throws What the format's editor throws; `IO`; `INVALID_OPTION` when no suffix names the format; `UNSUPPORTED` for a
 * character that the file's encoding lacks, and in a browser. The old file is then whole.
 * @example
 * ```ts
 * editFile("package.json", (manifest) => manifest); // => false
 * ```
 */
export function editFile<Value = Record<string, unknown>>(
  path: string | URL,
  change: Change<Value>,
  options?: EditFileOptions,
): boolean {
  const checked = checkOptions(options, () => ({
    ...editYamlOptionNames(),
    tld: "cwd base root",
    format: "",
    all: "",
  }));
  const { format = formatFromPath(path), all } = checked;
  if (!Object.hasOwn(EDITORS, format))
    throw invalidOption(
      "format",
      options?.format,
      '"json", "jsonc", "yaml", "toml" or "hcl" when the suffix does not tell',
    );
  if (all && format !== "yaml") throw invalidOption("all", all, "given only for YAML");
  const settings = { ...checked, attributesOnly: holdsOnlyAttributes(pathText(path)) };
  const edit = (all ? editYamlAll : EDITORS[format as keyof typeof EDITORS]) as typeof editYaml;
  return changeFile(path, (text) => edit(text, change, settings), checked);
}
