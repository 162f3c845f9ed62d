import type { TextInput } from "@sundry/core";
import { readWhole } from "./read-whole.js";
import { type CsvRecord, recordMaker } from "./record-maker.js";
import { checkRecord } from "./schema/check-record.js";
import { type CsvIssue, CsvSchemaError } from "./schema/csv-schema-error.js";
import { type CsvSchemaOptions, type MaybeSchemaOptions, splitOptions } from "./schema/options.js";
import type { CsvOptions } from "./settings/options.js";

/**
 * Reads CSV into the values that a schema makes of its records. An empty cell counts as missing where the schema takes
 * that.
 *
 * @throws `CsvSchemaError` with every issue, unless `onInvalid` takes the bad rows; and what `csvToTable` throws.
 * @example
 * ```ts
 * const z = await import("zod");
 * csvToRecords("age\n36", { schema: z.object({ age: z.coerce.number() }) }); // => [{ age: 36 }]
 * ```
 */
export function csvToRecords<Output>(source: TextInput, options: CsvSchemaOptions<Output>): readonly Output[];
/**
 * Reads CSV, as `csvToTable` does, into one object for each row. Each has every name of the header, and a long
 * row's object also has its extra cells. Pass `onWarning` to hear of guesses and repairs.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws What `csvToTable` throws.
 * @example
 * ```ts
 * csvToRecords("zip;price\n00501;3,50"); // => [{ zip: "00501", price: "3,50" }]
 * ```
 */
export function csvToRecords(source: TextInput, options?: CsvOptions): readonly CsvRecord[];
export function csvToRecords(source: TextInput, options?: MaybeSchemaOptions): readonly unknown[] {
  const { schema, onInvalid, reading } = splitOptions(options);
  const toRecord = recordMaker();
  if (!schema) return Object.freeze(readWhole(source, reading, toRecord).rows);
  const values: unknown[] = [];
  const issues: CsvIssue[] = [];
  readWhole(source, reading, (cells, names, line) => {
    const checked = checkRecord(schema, toRecord(cells, names), line);
    if (!checked.invalid) values.push(checked.value);
    else if (onInvalid) onInvalid(checked.invalid);
    else issues.push(...checked.invalid.issues);
  });
  if (issues.length > 0) throw new CsvSchemaError(issues);
  return Object.freeze(values);
}
