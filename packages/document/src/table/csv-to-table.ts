import type { TextInput } from "@sundry/core";
import type { CsvOptions } from "./options.js";
import { readTable } from "./read-table.js";

export interface TableData {
  /** Trimmed, and all different. */
  readonly headers: readonly string[];
  /** Each as long as `headers`. */
  readonly rows: readonly (readonly string[])[];
  /** The number of rows below the header. */
  readonly rowCount: number;
  readonly columnCount: number;
  readonly delimiter: string;
  /** One sentence for each kind of guess or repair. Empty for a clean input. */
  readonly warnings: readonly string[];
}

/**
 * Reads CSV as people really save it: in any common encoding, with any common delimiter and line end, and with
 * blank rows or a title above the header. Cells stay strings.
 *
 * @throws `INVALID_INPUT`, with the `line`, for a quote that does not close, text in an unknown encoding, or any
 * repair under `strict`; `INVALID_OPTION`; `LIMIT_EXCEEDED` past `maxCells` (50,000,000).
 * @example
 * ```ts
 * csvToTable("item;price\nTea;3,50").rows; // => [["Tea", "3,50"]]
 * ```
 */
export function csvToTable(source: TextInput, options?: CsvOptions): TableData {
  const { headers, rows, delimiter, warnings } = readTable(source, options);
  for (const row of rows) Object.freeze(row);
  return Object.freeze({
    headers: Object.freeze(headers),
    rows: Object.freeze(rows),
    rowCount: rows.length,
    columnCount: headers.length,
    delimiter,
    warnings: Object.freeze(warnings),
  });
}
