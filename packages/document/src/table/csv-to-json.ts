import type { TextInput } from "@sundry/core";
import { invalidOption, optionsObject } from "@sundry/core/internal";
import type { ConversionResult } from "../conversion/conversion-result.js";
import type { CsvOptions } from "./options.js";
import { readTable } from "./read-table.js";
import { renderTable } from "./render-table.js";

export interface CsvToJsonOptions extends CsvOptions {
  /** Spaces for each level, from 0 (one line) to 10. Default: 2. */
  readonly indent?: number | undefined;
}

/**
 * Converts CSV, read as `csvToTable` does, to a JSON array with one object for each row. Keys are in column
 * order, and values stay strings.
 *
 * @throws What `csvToTable` throws.
 * @example
 * ```ts
 * csvToJson("zip\n00501", { indent: 0 }).content; // => '[{"zip":"00501"}]'
 * ```
 */
export function csvToJson(source: TextInput, options?: CsvToJsonOptions): ConversionResult {
  const { indent = 2 } = optionsObject(options);
  if (!Number.isInteger(indent) || indent < 0 || indent > 10)
    throw invalidOption("indent", indent, "0 to 10");
  const [top, outer, inner] = [0, 1, 2].map((depth) => (indent ? `\n${" ".repeat(indent * depth)}` : ""));
  // Written by hand, since an object would move a column such as `2024` to the front.
  return renderTable(readTable(source, options), "json", ({ headers, rows }) => {
    const keys = headers.map((name) => `${inner}${JSON.stringify(name)}:${indent ? " " : ""}`);
    const objects = rows.map(
      (row) => `${outer}{${row.map((cell, index) => keys[index] + JSON.stringify(cell)).join()}${outer}}`,
    );
    return rows.length > 0 ? `[${objects.join()}${top}]` : "[]";
  });
}
