import type { TextInput } from "@sundry/core";
import { readWhole } from "./read-whole.js";
import { type CsvRecord, recordMaker } from "./record-maker.js";
import type { CsvOptions } from "./settings/options.js";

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
export function csvToRecords(source: TextInput, options?: CsvOptions): readonly CsvRecord[] {
  return Object.freeze(readWhole(source, options, recordMaker()).rows);
}
