import type { TextInput } from "@sundry/core";
import type { StandardSchema } from "@sundry/core/internal";
import { decodeHcl2 } from "../format/hcl/decode-hcl2.js";
import { checkOptions } from "../value/check-options.js";
import { type Format, type LoadOptions, load, loadOptionNames } from "./check/load.js";
import { hclPlaces } from "./places/hcl-places.js";

export const hcl2Format: Format<LoadOptions> = { hasLayouts: true, decode: decodeHcl2, places: hclPlaces };

/**
 * Decodes HCL 2 as `decodeHcl2` does, and checks it with a schema.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @param schema Any synchronous Standard Schema.
 * @returns The schema's output.
 * @throws `SchemaError`, which has every issue with its line and column; what `decodeHcl2` throws; `INVALID_INPUT` for a
 * schema that is asynchronous or throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * loadHcl2("port = 80", z.object({ port: z.int() })); // => { port: 80 }
 * ```
 */
export function loadHcl2<Output>(
  source: TextInput,
  schema: StandardSchema<Output>,
  options?: LoadOptions,
): Output {
  return load(hcl2Format, source, schema, checkOptions(options, loadOptionNames));
}
