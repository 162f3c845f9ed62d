import type { TextInput } from "@sundry/core";
import type { OptionNames, StandardSchema } from "@sundry/core/internal";
import { decodeYaml } from "../format/yaml/decode-yaml.js";
import { decodeYamlAll } from "../format/yaml/decode-yaml-all.js";
import { type DecodeYamlOptions, decodeYamlOptionNames } from "../format/yaml/read-documents.js";
import { checkOptions } from "../value/check-options.js";
import { withMaxDepth } from "../value/depth.js";
import { type Format, type LoadOptions, load, loadOptionNames } from "./check/load.js";
import { listPlace } from "./places/place.js";
import { quoteImpossibleScalars, yamlPlaces } from "./places/yaml-places.js";

export interface LoadYamlOptions extends LoadOptions, DecodeYamlOptions {
  /** Gives the schema the list of the stream's documents. Default: false. */
  readonly all?: boolean | undefined;
}

export const loadYamlOptionNames = (): OptionNames<LoadYamlOptions> => ({
  ...loadOptionNames(),
  ...decodeYamlOptionNames(),
  all: "",
});

export const yamlFormat: Format<LoadYamlOptions> = {
  hasLayouts: true,
  decode: (text, options) => (options.all ? decodeYamlAll : decodeYaml)(text, options),
  repair: (text, options) =>
    withMaxDepth(options, (maxDepth) => quoteImpossibleScalars(text, options.version, maxDepth)),
  places(text, _, { all, version }) {
    const documents = yamlPlaces(text, version);
    return all ? listPlace(0, documents) : (documents[0] ?? { start: 0 });
  },
};

/**
 * Decodes YAML, and checks it with a schema. Where the schema refuses a plain scalar but takes its text, it gets the text
 * as written.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @param schema Any synchronous Standard Schema.
 * @returns The schema's output.
 * @throws `SchemaError`, which has every issue with its line and column; what `decodeYaml` throws; `INVALID_INPUT` for a
 * schema that is asynchronous or throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * loadYaml("port: 80\npython: 3.10", z.object({ port: z.int(), python: z.string() })); // => { port: 80, python: "3.10" }
 * ```
 */
export function loadYaml<Output>(
  source: TextInput,
  schema: StandardSchema<Output>,
  options?: LoadYamlOptions,
): Output {
  return load(yamlFormat, source, schema, checkOptions(options, loadYamlOptionNames));
}
