import type { TextInput } from "@sundry/core";
import { type ConversionResult, convert } from "../conversion/conversion-result.js";
import { type CsvToJsonOptions, jsonWriter } from "./json-writer.js";
import { readWhole } from "./read-whole.js";

/**
 * Converts CSV to a JSON array of the records that `csvToRecords` gives, with their keys in column order.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws What `csvToTable` throws, and `LIMIT_EXCEEDED` when the output is too long for a string.
 * @example
 * ```ts
 * csvToJson("zip,2024\n00501,7", { indent: 0 }).content; // => '[{"zip":"00501","2024":"7"}]'
 * ```
 */
export function csvToJson(source: TextInput, options?: CsvToJsonOptions): ConversionResult {
  const writer = jsonWriter(options);
  const csv = readWhole(source, options, (cells) => cells);
  return convert(
    csv,
    "csv",
    "json",
    () => csv.rows.reduce((text, cells) => text + writer.row(cells, csv.names), "") + writer.end(),
  );
}
