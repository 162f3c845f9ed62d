import { paddingCheck } from "../../conversion/padding.js";
import type { Warnings } from "../../conversion/warnings.js";
import { CsvWriter } from "./csv-writer.js";
import { fieldsOf } from "./fields.js";
import { checkValues, type RecordsToCsvOptions } from "./options.js";

/** Writes records that are all at hand, so that the header can have the keys of every one. */
export function writeCsv(
  values: readonly unknown[],
  options: RecordsToCsvOptions,
  warnings: Warnings,
): string {
  checkValues(options);
  const records = Array.from(values, (value, index) => fieldsOf(value, index + 1, options));
  const found = new Set<string>();
  for (const { keys = [] } of records) for (const key of keys) found.add(key);
  const width = options.columns?.length ?? found.size;
  paddingCheck(options)(
    records.reduce((count, record) => count + Math.max(0, width - record.values.length), 0),
  );
  const writer = new CsvWriter(options, warnings, records[0]?.keys && [...found]);
  for (const record of records) writer.add(record);
  return writer.end();
}
