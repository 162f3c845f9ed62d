import { invalidOption } from "@sundry/core/internal";
import { pathText } from "../../string/path-text.js";
import type { DataFormat } from "./data-format.js";
import { formatFromPath } from "./format-from-path.js";

/** The format of a file's data. `markdown` stands for the front matter of a page. */
export type FileFormat = Exclude<DataFormat, "raw"> | "markdown";

export const isMarkdownPath = (path: string | URL) => /\.(?:mdx?|markdown)$/i.test(pathText(path));

/** The format that the options name, or else the suffix. */
export function fileFormat(
  path: string | URL,
  options: { readonly format?: FileFormat | undefined; readonly all?: boolean | undefined },
): FileFormat {
  const { format = isMarkdownPath(path) ? "markdown" : formatFromPath(path), all } = options;
  if (!["json", "jsonc", "yaml", "toml", "hcl", "markdown"].includes(format))
    throw invalidOption(
      "format",
      options.format,
      '"json", "jsonc", "yaml", "toml", "hcl" or "markdown" when the suffix does not tell',
    );
  if (all && format !== "yaml") throw invalidOption("all", all, "given only for YAML");
  return format as FileFormat;
}
