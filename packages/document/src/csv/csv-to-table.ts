import type { TextInput } from "@sundry/core";
import { readGrid } from "./read-grid.js";
import type { CsvOptions } from "./settings/options.js";

/** What `csvToTable` returns. */
export interface TableData {
  /** Trimmed, and all different. */
  readonly headers: readonly string[];
  /** Each as long as `headers`. */
  readonly rows: readonly (readonly string[])[];
  /** The number of rows below the header. */
  readonly rowCount: number;
  readonly columnCount: number;
  /** A comma when none is stated and the table has one column. */
  readonly delimiter: string;
  /** One sentence for each kind of guess or repair. Empty for a clean input. */
  readonly warnings: readonly string[];
}

/**
 * Reads CSV as people really save it: in any common encoding, with any common delimiter and line end, and with
 * blank rows or a title above the header. Cells stay strings.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The `headers`, the `rows` as lists of cells, the `delimiter` and `warnings`.
 * @throws `INVALID_INPUT`, with the `line`, for a quote that does not close, text in an unknown encoding, or any
 * repair under `strict`; `INVALID_OPTION`; `LIMIT_EXCEEDED` past `maxRowLength` (16,000,000), `maxColumns`
 * (100,000) or `maxPaddedCells` (5,000,000).
 * @example
 * ```ts
 * csvToTable("item;price\nTea;3,50").rows; // => [["Tea", "3,50"]]
 * ```
 */
export function csvToTable(source: TextInput, options?: CsvOptions): TableData {
  const { names, rows, delimiter, warnings } = readGrid(source, options);
  for (const cells of rows) Object.freeze(cells);
  return Object.freeze({
    headers: Object.freeze(names),
    rows: Object.freeze(rows),
    rowCount: rows.length,
    columnCount: names.length,
    delimiter,
    warnings: Object.freeze(warnings.messages),
  });
}
