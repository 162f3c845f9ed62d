import type { TextInput } from "@sundry/core";
import { invalidOption, limitExceeded } from "@sundry/core/internal";
import { readSource } from "../conversion/conversion-result.js";
import { findHeader, isBlank } from "./find-header.js";
import { nameColumns } from "./name-columns.js";
import { type CsvOptions, checkOptions } from "./options.js";
import { readRows } from "./read-rows.js";
import { RepairLog } from "./repair-log.js";

/** A table whose rows are all as long as its headers, with the size and warnings of its source. */
export interface Table {
  readonly headers: string[];
  readonly rows: string[][];
  readonly delimiter: string;
  readonly size: number;
  readonly warnings: string[];
}

export function readTable(source: TextInput, given: CsvOptions | undefined): Table {
  const options = checkOptions(given);
  const { headerRow, maxCells } = options;
  const log = new RepairLog(options);
  const { text, size, warnings } = readSource(source, options);
  for (const warning of warnings) log.warn(warning);
  const { rows: all, delimiter, lineOf } = readRows(text, options, log);

  const headerIndex = headerRow === undefined ? findHeader(all) : headerRow - 1;
  if (headerRow !== undefined && isBlank(all[headerIndex] ?? [])) {
    throw invalidOption("headerRow", headerRow, "the number of a row that is not blank");
  }
  const firstFilled = all.findIndex((row) => !isBlank(row));
  if (headerRow === undefined && firstFilled < headerIndex) {
    const remedy = `line ${lineOf(headerIndex)} was taken as the header, and what is above it was skipped`;
    log.repair("looks like a title", remedy, () => lineOf(firstFilled));
  }
  const names = (all[headerIndex] ?? []).map((name) => name.trim());

  const rows: string[][] = [];
  let width = names.length;
  for (let index = headerIndex + 1; index < all.length; index++) {
    const row = all[index]!;
    if (isBlank(row)) continue;
    // Delimiters at the end of a row hold no cell.
    while (row.length > names.length && row.at(-1) === "") row.pop();
    if (row.length < names.length) {
      log.repair("has fewer cells than the header", "such rows were padded with empty cells", () =>
        lineOf(index),
      );
    } else if (row.length > names.length) {
      log.repair("has more cells than the header", "the extra cells were put in new columns", () =>
        lineOf(index),
      );
      width = Math.max(width, row.length);
    }
    rows.push(row);
  }
  // One long row widens every other, so a small file can make a huge table.
  if (rows.length * width > maxCells)
    throw limitExceeded("The table has too many cells", "maxCells", maxCells);
  for (const row of rows) while (row.length < width) row.push("");

  const headers = nameColumns(names, width);
  if (names.some((name, index) => name !== headers[index])) {
    log.repair("has an empty or repeated column name", "such columns were renamed", () =>
      lineOf(headerIndex),
    );
  }
  return { headers, rows, delimiter, size, warnings: log.warnings };
}
