import type { TextInput } from "@sundry/core";
import type { StandardSchema } from "@sundry/core/internal";
import { type DecodeJsonOptions, decodeJsonOptionNames } from "../format/json/decode-json.js";
import { decodeJsonc } from "../format/json/decode-jsonc.js";
import { checkOptions } from "../value/check-options.js";
import { type Format, type LoadOptions, load, loadOptionNames } from "./check/load.js";
import { jsonPlaces } from "./places/json-places.js";

export interface LoadJsonOptions extends LoadOptions, DecodeJsonOptions {}

export const jsonFormat: Format<LoadJsonOptions> = {
  hasLayouts: false,
  decode: decodeJsonc,
  places: jsonPlaces,
};

/**
 * Decodes JSON, which may have comments and trailing commas, and checks it with a schema.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @param schema Any synchronous Standard Schema.
 * @returns The schema's output.
 * @throws `SchemaError`, which has every issue with its line and column; what `decodeJsonc` throws; `INVALID_INPUT` for a
 * schema that is asynchronous or throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * loadJson('{ "port": 80 } // ours', z.object({ port: z.int() })); // => { port: 80 }
 * ```
 */
export function loadJson<Output>(
  source: TextInput,
  schema: StandardSchema<Output>,
  options?: LoadJsonOptions,
): Output {
  return load(
    jsonFormat,
    source,
    schema,
    checkOptions(options, () => ({ ...loadOptionNames(), ...decodeJsonOptionNames() })),
  );
}
