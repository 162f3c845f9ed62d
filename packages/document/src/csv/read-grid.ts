import type { TextInput } from "@sundry/core";
import { readWhole, type WholeCsv } from "./read-whole.js";
import type { CsvOptions } from "./settings/options.js";

/** Reads all of a source into rows that each have a cell for every column. */
export function readGrid(source: TextInput, options: CsvOptions | undefined): WholeCsv<string[]> {
  const csv = readWhole(source, options, (cells) => cells.slice());
  const width = csv.names.length;
  csv.checkPadding(csv.rows.reduce((count, cells) => count + width - cells.length, 0));
  for (const cells of csv.rows) while (cells.length < width) cells.push("");
  return csv;
}
