import type { TextInput } from "@sundry/core";
import type { StandardSchema } from "@sundry/core/internal";
import { decodeToml } from "../format/toml/decode-toml.js";
import { checkOptions } from "../value/check-options.js";
import { type Format, type LoadOptions, load, loadOptionNames } from "./check/load.js";
import { tomlPlaces } from "./places/toml-places.js";

export const tomlFormat: Format<LoadOptions> = { hasLayouts: true, decode: decodeToml, places: tomlPlaces };

/**
 * Decodes TOML, and checks it with a schema.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @param schema Any synchronous Standard Schema.
 * @returns The schema's output.
 * @throws `SchemaError`, which has every issue with its line and column; what `decodeToml` throws; `INVALID_INPUT` for a
 * schema that is asynchronous or throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * loadToml("port = 80", z.object({ port: z.int() })); // => { port: 80 }
 * ```
 */
export function loadToml<Output>(
  source: TextInput,
  schema: StandardSchema<Output>,
  options?: LoadOptions,
): Output {
  return load(tomlFormat, source, schema, checkOptions(options, loadOptionNames));
}
