import type { TextInput } from "@sundry/core";
import { readText, warnOfFileName } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { type DecodeYamlOptions, decodeYamlOptionNames } from "../yaml/read-documents.js";
import { type FrontMatterFormat, readFrontMatter } from "./read-front-matter.js";

export interface FrontMatter {
  /** The decoded block. It is `{}` when the block is empty or missing. */
  readonly data: Record<string, unknown>;
  /** All that follows the line of the closing fence, unchanged. */
  readonly body: string;
  /** It is `undefined` when the page has no front matter. */
  readonly format: FrontMatterFormat | undefined;
}

/**
 * Separates a page into its front matter and its body. Front matter starts on the first line, and is YAML between lines
 * of `---` or TOML between lines of `+++`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws What `decodeYaml` and `decodeToml` throw, with the `line` in the whole page; `INVALID_INPUT` for a block that
 * never closes; `UNSUPPORTED` for front matter in another language.
 * @example
 * ```ts
 * decodeFrontMatter("---\ndraft: true\n---\n# Hi\n"); // => { data: { draft: true }, body: "# Hi\n", format: "yaml" }
 * ```
 */
export function decodeFrontMatter(source: TextInput, options?: DecodeYamlOptions): FrontMatter {
  const settings = checkOptions(options, decodeYamlOptionNames);
  warnOfFileName(source, settings, true);
  const { text } = readText(source, settings);
  const { data = {}, body = text, format } = readFrontMatter(text, settings) ?? {};
  return Object.freeze({ data, body, format });
}
