import type { TextInput } from "@sundry/core";
import { invalidOption, optionsObject } from "@sundry/core/internal";
import type { ConversionResult } from "../conversion/conversion-result.js";
import type { CsvOptions } from "./options.js";
import { readWhole } from "./read-whole.js";
import { renderCsv } from "./render-csv.js";

/**
 * Options of `csvToJson`.
 *
 * @example
 * ```ts
 * csvToJson("a\n1", { indent: 1 }).content; // => '[\n {\n  "a": "1"\n }\n]'
 * ```
 */
export interface CsvToJsonOptions extends CsvOptions {
  /** Spaces for each level, from 0 (one line) to 10. Default: 2. */
  readonly indent?: number | undefined;
}

/**
 * Converts CSV to a JSON array of the records that `csvToRecords` gives, with their keys in column order.
 *
 * @throws What `csvToTable` throws, and `LIMIT_EXCEEDED` when the output is too long for a string.
 * @example
 * ```ts
 * csvToJson("zip,2024\n00501,7", { indent: 0 }).content; // => '[{"zip":"00501","2024":"7"}]'
 * ```
 */
export function csvToJson(source: TextInput, options?: CsvToJsonOptions): ConversionResult {
  const { indent = 2 } = optionsObject(options);
  if (!Number.isInteger(indent) || indent < 0 || indent > 10) {
    throw invalidOption("indent", indent, "a whole number from 0 to 10");
  }
  const csv = readWhole(source, options, (cells) => cells);
  // Written by hand, since an object would move a column such as `2024` to the front.
  return renderCsv(csv, "json", () => {
    const [top, outer, inner] = [0, 1, 2].map((depth) => (indent ? `\n${" ".repeat(indent * depth)}` : ""));
    const keys = csv.names.map((name) => `${inner}${JSON.stringify(name)}:${indent ? " " : ""}`);
    let objects = "";
    for (const cells of csv.rows) {
      const members = cells.map((cell, index) => keys[index] + JSON.stringify(cell));
      objects += `${objects && ","}${outer}{${members.join()}${outer}}`;
    }
    return `[${objects}${objects && top}]`;
  });
}
