// What a row looks like, for the rules that find the header.
import type { Row } from "../scan/row.js";

const ADDRESS = /^\s*(?:https?:\/\/|[\w.+-]+@[\w-]+\.)/;
const WORDY_DATE =
  /^(?:\d\d?[ .-]+\p{L}{3,9}\.?[ -]+\d{2,4}|\p{L}{3,9}\.? \d\d?,? \d{4}|\d{4}-\d\d-\d\dT[\d:.+Z-]+)$/u;

/** Whether a cell is a number, an amount, a date or a time. */
export function isValue(cell: string): boolean {
  const text = cell.trim();
  return /^[-+($€£]{0,2}\d[\d.,:/' -]*[%$€£)]?$/.test(text) || WORDY_DATE.test(text);
}

export const holdsValue = ({ cells }: Row) => cells.some(isValue);

/** Whether a row reads as a phrase that was split at its punctuation, as `Sales, March` does. */
export function isPhrase({ cells, text }: Row): boolean {
  return cells.length > 1 && !text.includes('"') && cells.slice(1).every((cell) => /^ \S/.test(cell));
}

/** Whether a row holds values like those below it. Years and a series such as `item,1,2,3` are names. */
export function looksLikeData({ cells }: Row, next: Row | undefined): boolean {
  if (cells.every((cell) => ADDRESS.test(cell))) return true;
  const kindOf = (cell = "") =>
    isValue(cell) && (/\d[-/:]\d|\.\d\d?\.|\p{L}/u.test(cell) ? "date" : "number");
  const values = cells.filter((cell, index) => {
    const kind = kindOf(cell);
    const below = next?.cells[index];
    return kind && !/^\s*(19|20)\d\d\s*$/.test(cell) && (!below || kind === kindOf(below));
  });
  const isSeries = values.length > 2 && values.every((cell, index) => +cell === +values[0]! + index);
  return values.length > 0 && (!isSeries || isValue(cells[0]!));
}

/** The number of cells that more than half of the rows have, or else 0. */
export function commonWidth(rows: readonly Row[]): number {
  const widths = rows.map((row) => row.cells.length).sort((a, b) => a - b);
  const median = widths[widths.length >> 1] ?? 0;
  return widths.filter((width) => width === median).length * 2 > widths.length ? median : 0;
}
