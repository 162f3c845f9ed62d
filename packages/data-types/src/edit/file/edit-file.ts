import { changeFile } from "#change-file";
import { type FileFormat, fileFormat } from "../../format/any/file-format.js";
import { holdsOnlyAttributes } from "../../format/any/format-from-path.js";
import { pathText } from "../../string/path-text.js";
import { checkOptions } from "../../value/check-options.js";
import type { Change } from "../contract/apply-change.js";
import {
  type EditFrontMatterOptions,
  editFrontMatter,
  editFrontMatterOptionNames,
} from "../front-matter/edit-front-matter.js";
import { editHcl2 } from "../hcl/edit-hcl2.js";
import { editJson } from "../json/edit-json.js";
import { editToml } from "../toml/edit-toml.js";
import { editYaml } from "../yaml/edit-yaml.js";
import { editYamlAll } from "../yaml/edit-yaml-all.js";
import type { FileOptions } from "./change-file.portable.js";

export interface EditFileOptions extends EditFrontMatterOptions, FileOptions {
  /** `"markdown"` edits the front matter. Default: by the path's suffix. */
  readonly format?: FileFormat | undefined;
  /** Gives `change` the list of a YAML file's documents. Default: false. */
  readonly all?: boolean | undefined;
}

const EDITORS = {
  json: editJson,
  jsonc: editJson,
  yaml: editYaml,
  toml: editToml,
  hcl: editHcl2,
  markdown: editFrontMatter,
};

/** The list of documents. The type argument may be that of the list, or that of one document. */
type Documents<Value> = [Value] extends [readonly unknown[]]
  ? Value
  : never[] extends Value
    ? Value
    : Value[];

/**
 * Edits a file in the format of its suffix, in Node, and tells whether it changed. The file is replaced in one step, and
 * keeps its encoding, mode and owner. It is not written when nothing changed. In a `.md` or `.mdx` file, the value is
 * the front matter.
 *
 * @param change Gets the decoded value, and changes it or returns another.
 * @throws What the format's editor throws; `IO`; `INVALID_OPTION` when no suffix names the format; `UNSUPPORTED` for a
 * character that the file's encoding lacks, and in a browser. The old file is then whole.
 * @example
 * ```ts
 * editFile("package.json", (manifest) => manifest); // => false
 * ```
 */
export function editFile<Value = Record<string, unknown>[]>(
  path: string | URL,
  change: Change<Documents<Value>>,
  options: EditFileOptions & { readonly all: true },
): boolean;
export function editFile<Value = Record<string, unknown>>(
  path: string | URL,
  change: Change<Value>,
  options?: EditFileOptions,
): boolean;
export function editFile<Value>(
  path: string | URL,
  change: Change<Value>,
  options?: EditFileOptions,
): boolean {
  const checked = checkOptions(options, () => ({
    ...editFrontMatterOptionNames(),
    tld: "cwd base root",
    format: "",
    all: "",
  }));
  const format = fileFormat(path, checked);
  const settings = { ...checked, attributesOnly: holdsOnlyAttributes(pathText(path)) };
  const edit = (checked.all ? editYamlAll : EDITORS[format]) as typeof editYaml;
  return changeFile(path, (text) => edit(text, change, settings), checked);
}
