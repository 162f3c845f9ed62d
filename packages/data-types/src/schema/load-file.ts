import type { StandardSchema } from "@sundry/core/internal";
import { readBytes } from "#read-bytes";
import { type FileFormat, fileFormat } from "../format/any/file-format.js";
import { readFrontMatter, splitAtFences } from "../format/front-matter/read-front-matter.js";
import { checkOptions } from "../value/check-options.js";
import { type Format, load } from "./check/load.js";
import { hcl2Format } from "./load-hcl2.js";
import { jsonFormat, type LoadJsonOptions } from "./load-json.js";
import { tomlFormat } from "./load-toml.js";
import { type LoadYamlOptions, loadYamlOptionNames, yamlFormat } from "./load-yaml.js";

export interface LoadFileOptions extends LoadYamlOptions, LoadJsonOptions {
  /** `"markdown"` loads the front matter. Default: by the path's suffix. */
  readonly format?: FileFormat | undefined;
  /** The folder that a relative path starts from. Default: the working directory. */
  readonly tld?: string | URL | undefined;
}

/** A block's first line stands for the fence, so its lines are those of the page. */
const markdownFormat: Format<LoadYamlOptions> = {
  hasLayouts: true,
  decode: (text, options) => readFrontMatter(text, options)?.data ?? {},
  repair(text, options) {
    const { format, opening, block, closing } = splitAtFences(text) ?? {};
    return format === "yaml" ? opening + yamlFormat.repair!(block!, options) + closing : text;
  },
  places(text, data, options) {
    if (Object.keys(data as object).length === 0) return { start: 0 };
    const { format, opening, block } = splitAtFences(text)!;
    // Spaces in place of the fence keep the offsets too.
    return FORMATS[format].places(" ".repeat(opening.length) + block, data, options);
  },
};

const FORMATS: Readonly<Record<FileFormat, Format<LoadFileOptions>>> = {
  json: jsonFormat,
  jsonc: jsonFormat,
  yaml: yamlFormat,
  toml: tomlFormat,
  hcl: hcl2Format,
  markdown: markdownFormat,
};

/**
 * Reads a file in the format of its suffix, in Node, and checks it with a schema. In a `.md` or `.mdx` file, the data is
 * the front matter.
 *
 * @param schema Any synchronous Standard Schema.
 * @returns The schema's output.
 * @throws What the format's loader throws; `IO`; `INVALID_OPTION` when no suffix names the format; `UNSUPPORTED` in a
 * browser.
 * @example
 * ```ts
 * const z = await import("zod");
 * const manifest = loadFile("package.json", z.object({ private: z.boolean().default(false) }));
 * ```
 */
export function loadFile<Output>(
  path: string | URL,
  schema: StandardSchema<Output>,
  options?: LoadFileOptions,
): Output {
  const settings = checkOptions(options, () => ({
    ...loadYamlOptionNames(),
    asMaps: "",
    format: "",
    tld: "cwd base root",
  }));
  const format = FORMATS[fileFormat(path, settings)];
  return load(format, readBytes(path, settings.tld), schema, {
    ...settings,
    filePath: settings.filePath ?? path,
  });
}
