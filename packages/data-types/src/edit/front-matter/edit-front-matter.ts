import { SundryError } from "@sundry/core";
import { invalidOption, type OptionNames } from "@sundry/core/internal";
import { withoutWarnings } from "../../format/contract/options.js";
import {
  type FencedBlock,
  type FrontMatterFormat,
  readFrontMatter,
  splitAtFences,
} from "../../format/front-matter/read-front-matter.js";
import { decodeYaml } from "../../format/yaml/decode-yaml.js";
import { checkOptions } from "../../value/check-options.js";
import { expectArgument } from "../../value/expect-argument.js";
import { cannotWrite } from "../../value/fold-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import type { Change } from "../contract/apply-change.js";
import { editToml } from "../toml/edit-toml.js";
import { editYaml } from "../yaml/edit-yaml.js";
import { type EditYamlOptions, editYamlOptionNames } from "../yaml/options.js";

export interface EditFrontMatterOptions extends EditYamlOptions {
  /** The format of the block that is added to a page that has none. Default: `"yaml"`. */
  readonly defaultFormat?: FrontMatterFormat | undefined;
}

export const editFrontMatterOptionNames = (): OptionNames<EditFrontMatterOptions> => ({
  ...editYamlOptionNames(),
  defaultFormat: "language",
});

const LINE_END = /\r\n?|\n/;

function emptyBlock(format: FrontMatterFormat, body: string): FencedBlock {
  const fence = format === "yaml" ? "---" : "+++";
  const lineEnd = body.includes("\r\n") ? LINE_END.exec(body)![0] : "\n";
  return { format, opening: fence, block: lineEnd, closing: fence + lineEnd, body };
}

/** Empty YAML is `null`, but empty front matter is an object with no keys, both before the change and after it. */
function editYamlBlock<Value>(block: string, change: Change<Value>, options: EditYamlOptions): string {
  const quiet = withoutWarnings(options);
  const isEmpty = decodeYaml(block, quiet) === null;
  const edited = editYaml(isEmpty ? "{}" : block, change, options);
  if (edited === block) return block;
  const data = decodeYaml(edited, quiet);
  if (!isPlainObject(data)) throw cannotWrite("front matter", [], "it needs an object");
  if (Object.keys(data).length === 0) return isEmpty ? block : edited.replace(/^\{\}[ \t]*(?:\r\n?|\n)/m, "");
  return isEmpty ? editYaml(block, () => data, { ...options, returnValue: "replace" }) : edited;
}

/**
 * Changes the front matter of a page as `editYaml` or `editToml` would, and keeps every byte of the body. A page that has
 * no front matter gets a block, if the change sets a key.
 *
 * @param change Gets the decoded front matter, or `{}`, and changes it or returns another object.
 * @returns The new page.
 * @throws What `decodeFrontMatter` and the format's editor throw; `UNSUPPORTED` if a value would put a fence in the block.
 * @example
 * ```ts
 * editFrontMatter("---\ndraft: true # soon\n---\nHi\n", (page) => ({ ...page, draft: false }));
 * // => "---\ndraft: false # soon\n---\nHi\n"
 * ```
 */
export function editFrontMatter<Value = Record<string, unknown>>(
  text: string,
  change: Change<Value>,
  options?: EditFrontMatterOptions,
): string {
  const settings = checkOptions(options, editFrontMatterOptionNames);
  const { defaultFormat = "yaml" } = settings;
  if (defaultFormat !== "yaml" && defaultFormat !== "toml")
    throw invalidOption("defaultFormat", defaultFormat, '"yaml" or "toml"');
  expectArgument(typeof text === "string", "the text to edit, as a string");
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const page = text.slice(mark.length);
  // The editor gives the warnings about a block. Only those about a page without one are given here.
  const found = readFrontMatter(page, withoutWarnings(settings)) ?? readFrontMatter(page, settings);
  const { format, opening, block, closing, body } = found ?? emptyBlock(defaultFormat, page);

  const edited = (format === "yaml" ? editYamlBlock : editToml)(block, change, settings);
  if (edited === block) return text;
  // The block's first line stands for the fence, and an editor may have dropped or moved it as a blank line.
  const lineEnd = LINE_END.exec(block)![0];
  const blankLines = /^[\r\n]*/;
  const lines = edited.replace(blankLines, "");
  const result = opening + (lines ? blankLines.exec(block)![0] + lines : lineEnd) + closing + body;
  if (splitAtFences(result)?.body === body) return mark + result;
  throw new SundryError(
    "UNSUPPORTED",
    `Cannot edit the front matter: a line of a new value would be read as the closing ${opening.trim()}.`,
    { reason: "cannot-edit" },
  );
}
