import { filledWidth, type Row } from "../scan/row.js";

/** The number of filled rows that the layout is told from. */
export const SAMPLE_ROWS = 100;

/** More title lines than this are believed only above a table that is longer still. */
const USUAL_TITLE_LINES = 10;

const ADDRESS = /^\s*(?:https?:\/\/|[\w.+-]+@[\w-]+\.)/;

/** Whether a cell is a number, an amount, a date or a time. */
export function isValue(cell: string): boolean {
  return /^[-+($€£]{0,2}\d[\d.,:/' -]*[%$€£)]?$/.test(cell.trim());
}

/** Whether a row reads as a phrase that was split at its punctuation, as `Sales, March` does. */
export function isPhrase({ cells, text }: Row): boolean {
  return cells.length > 1 && !text.includes('"') && cells.slice(1).every((cell) => /^ \S/.test(cell));
}

/** Whether a row holds values like those below it. Years and a series such as `item,1,2,3` are names. */
function looksLikeData({ cells }: Row, next: Row | undefined): boolean {
  if (cells.every((cell) => ADDRESS.test(cell))) return true;
  const kindOf = (cell = "") => isValue(cell) && (/\d[-/:]\d|\.\d\d?\./.test(cell) ? "date" : "number");
  const values = cells.filter((cell, index) => {
    const kind = kindOf(cell);
    const below = next?.cells[index];
    return kind && !/^\s*(19|20)\d\d\s*$/.test(cell) && (!below || kind === kindOf(below));
  });
  const isSeries = values.length > 2 && values.every((cell, index) => +cell === +values[0]! + index);
  return values.length > 0 && (!isSeries || isValue(cells[0]!));
}

/**
 * The index of the header among filled rows. Rows with only a first cell are titles when the rows below fill
 * several. But such a row may as well be a header that names only its first column, or that of a single column
 * with unquoted delimiters, so the rows below it have a say.
 */
export function findHeader(rows: readonly Row[]): number {
  // Comments that a blank line sets apart are titles, unless data comes next and the last of them is its header.
  const comments = rows.findIndex(({ text }) => !/^#(?:$|[ #-])/.test(text));
  const isSetApart = comments > 1 && rows[comments]!.line > rows[comments - 1]!.line + 1;
  const start = isSetApart && !looksLikeData(rows[comments]!, rows[comments + 1]) ? comments : 0;
  const index = rows.findIndex((row, at) => {
    if (at < start) return false;
    const isNarrowPhrase = isPhrase(row) && row.cells.length < commonWidth(rows.slice(at + 1));
    return filledWidth(row.cells) > 1 && !isNarrowPhrase;
  });
  if (index <= 0) return 0;
  const above = rows[index - 1]!;
  const candidate = rows[index]!;
  const below = rows.slice(index + 1);
  if (index > Math.max(USUAL_TITLE_LINES, below.length)) return 0;

  const standsApart = candidate.line - rows[0]!.line > index;
  const readsAsTitle = standsApart || /\S \S+ \S/.test(above.text) || isPhrase(above);
  const isUnsplit = above.cells.length === 1;
  // Below a title that is padded with delimiters, empty cells prove nothing: its own row has them too.
  const tableRows = below.filter(
    ({ cells }) => (isUnsplit || readsAsTitle ? cells.length : filledWidth(cells)) > 1,
  );
  if (below.length > 0 ? tableRows.length * 2 < below.length : !readsAsTitle) return 0;

  if (looksLikeData(candidate, below[0]) && (!readsAsTitle || isValue(candidate.cells[0]!))) {
    return isUnsplit ? 0 : index - 1;
  }
  const isListOfPhrases = isUnsplit && isPhrase(candidate) && !below.some((row) => row.cells.some(isValue));
  return isListOfPhrases && !standsApart ? 0 : index;
}

/** In one column a title cannot be told from a header. A blank row after it alone, or a `# `, is only a hint. */
export function maybeTitleOfList([first, second, third]: readonly Row[]): boolean {
  if (!first || !second || !third) return false;
  return first.text.startsWith("# ") || second.line - first.line > third.line - second.line;
}

/** The number of cells that more than half of the rows have, or else 0. */
function commonWidth(rows: readonly Row[]): number {
  const widths = rows.map((row) => row.cells.length).sort((a, b) => a - b);
  const median = widths[widths.length >> 1] ?? 0;
  return widths.filter((width) => width === median).length * 2 > widths.length ? median : 0;
}
