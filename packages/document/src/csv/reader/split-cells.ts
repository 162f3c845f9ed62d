import Papa from "papaparse";
import { endsScan, type Row } from "./scan-rows.js";

/** Fills in the cells of rows. Without a delimiter, each row is one cell. */
export function splitCells(rows: Row[], delimiter: string | undefined): Row[] {
  // papaparse drops a U+FEFF that starts its input, so an empty row goes first. Its fast mode is the slower.
  const lines = ["", ...rows.map((row) => row.text)];
  const split =
    delimiter && Papa.parse<string[]>(lines.join("\n"), { delimiter, newline: "\n", fastMode: false }).data;
  rows.forEach((row, index) => {
    const { text } = row;
    row.cells = split
      ? split[index + 1]!
      : [text[0] === '"' ? text.slice(1, -1).replaceAll('""', '"') : text];
  });
  return rows;
}

/** Whether a cell holds more than white space, or the Ctrl-Z with which DOS ends a file. */
export function isFilled(cell: string): boolean {
  return /[^\s\x1a]/.test(cell);
}

/** The number of cells, less the empty ones at the end. */
export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex(isFilled) + 1;
}

/** Whether a row holds nothing. Spaces in quotes are there on purpose, so they count as something. */
export function isBlank(row: Row): boolean {
  if (row.cells.some(isFilled) || endsScan(row)) return false;
  return !row.text.includes('"') || row.cells.every((cell) => cell === "");
}
