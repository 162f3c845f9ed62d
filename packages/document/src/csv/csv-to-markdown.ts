import type { TextInput } from "@sundry/core";
import { type ConversionResult, convert } from "../conversion/conversion-result.js";
import { printCellText } from "../markdown/print/print-inline.js";
import { printTable } from "../markdown/print/print-table.js";
import { readGrid } from "./read-grid.js";
import type { CsvOptions } from "./settings/options.js";

/**
 * Converts CSV, read as `csvToTable` does, to a GFM table. Columns are padded to their display width, and cells
 * are escaped so that they show as typed.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws What `csvToTable` throws, and `LIMIT_EXCEEDED` when the output is too long for a string.
 * @example
 * ```ts
 * csvToMarkdown("Name,Age\nAlice,30").content; // => "| Name  | Age |\n| ----- | --- |\n| Alice | 30  |"
 * ```
 */
export function csvToMarkdown(source: TextInput, options?: CsvOptions): ConversionResult {
  const csv = readGrid(source, options);
  return convert(csv, "csv", "markdown", () =>
    printTable([csv.names, ...csv.rows].map((cells) => cells.map(printCellText))),
  );
}
