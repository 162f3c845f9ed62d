import type { BinaryInput } from "@sundry/core";
import { holdingStream } from "@sundry/core/internal";
import { readBatches } from "./read-batches.js";
import { type CsvRecord, recordMaker } from "./record-maker.js";
import { checkRecord } from "./schema/check-record.js";
import { CsvSchemaError } from "./schema/csv-schema-error.js";
import { type CsvSchemaOptions, type MaybeSchemaOptions, splitOptions } from "./schema/options.js";
import type { CsvOptions } from "./settings/options.js";

async function* records(
  source: BinaryInput | string,
  options: MaybeSchemaOptions | undefined,
): AsyncGenerator<unknown, void, undefined> {
  const { schema, onInvalid, reading } = splitOptions(options);
  const toRecord = recordMaker();
  for await (const { rows, reader } of readBatches(source, reading))
    for (const cells of rows) {
      const record = toRecord(cells, reader.names);
      const checked = schema && checkRecord(schema, record, reader.line);
      if (!checked?.invalid) yield checked ? checked.value : record;
      else if (onInvalid) await onInvalid(checked.invalid);
      else throw new CsvSchemaError(checked.invalid.issues);
    }
}

/**
 * Yields the values that a schema makes of the records, one by one and in bounded memory.
 *
 * @throws `CsvSchemaError` at the first bad row, unless `onInvalid` takes it; and what `csvToTable` throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * const schema = z.object({ age: z.coerce.number() });
 * const lines: number[] = [];
 * for await (const { age } of readCsv("age\n36\nten", { schema, onInvalid: ({ line }) => lines.push(line) })) age.toFixed();
 * lines; // => [3]
 * ```
 */
export function readCsv<Output>(
  source: BinaryInput | string,
  options: CsvSchemaOptions<Output>,
): AsyncGenerator<Output, void, undefined>;
/**
 * Gives the records of `csvToRecords` one by one, in bounded memory. A string is content; `filePath(path)` names
 * a file. Leaving the loop closes the source.
 *
 * @throws What `csvToTable` throws, once the records before the fault have been given.
 * @example
 * ```ts
 * const cities = [];
 * for await (const record of readCsv(new Blob(["id;city\n1;Oslo"]))) cities.push(record.city);
 * cities; // => ["Oslo"]
 * ```
 */
export function readCsv(
  source: BinaryInput | string,
  options?: CsvOptions,
): AsyncGenerator<CsvRecord, void, undefined>;
export function readCsv(
  source: BinaryInput | string,
  options?: MaybeSchemaOptions,
): AsyncGenerator<unknown, void, undefined> {
  return holdingStream(source, records(source, options));
}
