// The header is the first row, unless a rule finds titles or a preamble above it. Each rule stands alone.
import { filledWidth, type Row } from "../scan/row.js";
import { commonWidth, holdsValue, isPhrase, isValue, looksLikeData } from "./row-kinds.js";

/** The number of filled rows that the layout is told from. */
export const SAMPLE_ROWS = 100;

/** More lines than this above the header are believed only above a table that is longer still. */
const USUAL_TITLE_LINES = 10;

/** Whether a blank line separates two rows. */
const hasGap = (upper: Row, lower: Row) => lower.line > upper.line + upper.text.split(/\r\n?|\n/).length;

/** A row that may be the header, with the filled rows around it. */
class Candidate {
  readonly row: Row;
  readonly above: readonly Row[];
  readonly below: readonly Row[];
  /** The row just above. */
  readonly last: Row;

  constructor(rows: readonly Row[], index: number) {
    [this.row, this.above, this.below, this.last] = [
      rows[index]!,
      rows.slice(0, index),
      rows.slice(index + 1),
      rows[index - 1]!,
    ];
  }

  get isTooFarDown(): boolean {
    return this.above.length > Math.max(USUAL_TITLE_LINES, this.below.length);
  }

  /** There is a blank line somewhere above it. */
  get standsApart(): boolean {
    return this.row.line - this.above[0]!.line > this.above.length;
  }

  get followsProse(): boolean {
    return this.standsApart || /\S \S+ \S/.test(this.last.text) || isPhrase(this.last);
  }

  get followsUnsplit(): boolean {
    return this.last.cells.length === 1;
  }
}

/** Most rows below fill several cells. Below a title that is padded with delimiters, empty cells prove nothing. */
function headsTable({ below, followsProse, followsUnsplit }: Candidate): boolean {
  const wide = below.filter(
    ({ cells }) => (followsUnsplit || followsProse ? cells.length : filledWidth(cells)) > 1,
  );
  return below.length > 0 ? wide.length * 2 >= below.length : followsProse;
}

/** It holds values like those below it, so the row above is a header that names only its first column. */
const isFirstRecord = ({ row, below, followsProse }: Candidate) =>
  looksLikeData(row, below[0]) && (!followsProse || isValue(row.cells[0]!));

/** The rows are one column of text, some of which has a delimiter: phrases, or fewer rows than the plain ones above. */
function isInList({ row, above, below, standsApart, followsUnsplit }: Candidate): boolean {
  if (!followsUnsplit || standsApart || below.some(holdsValue)) return false;
  const lines = above.map(({ text }) => text);
  const arePlain =
    lines.every((line) => /^[\p{L} '’-]+$/u.test(line)) && new Set(lines).size === lines.length;
  return isPhrase(row) || (arePlain && !lines[0]!.includes(" ") && above.length > Math.max(1, below.length));
}

/** Comments that a blank line sets apart are titles, unless data comes next and the last of them is its header. */
function afterComments(rows: readonly Row[]): number {
  const count = rows.findIndex(({ text }) => !/^#(?:$|[ #-])/.test(text));
  const isSetApart = count > 1 && rows[count]!.line > rows[count - 1]!.line + 1;
  return isSetApart && !looksLikeData(rows[count]!, rows[count + 1]) ? count : 0;
}

/** A title has only a first cell, or is a phrase that is narrower than the table. */
function afterTitles(rows: readonly Row[]): number {
  const start = afterComments(rows);
  const isTitle = (row: Row, at: number) =>
    at < start ||
    filledWidth(row.cells) <= 1 ||
    (isPhrase(row) && row.cells.length < commonWidth(rows.slice(at + 1)));
  const index = rows.findIndex((row, at) => !isTitle(row, at));
  if (index <= 0) return 0;
  const candidate = new Candidate(rows, index);
  if (candidate.isTooFarDown || !headsTable(candidate)) return 0;
  if (isFirstRecord(candidate)) return candidate.followsUnsplit ? 0 : index - 1;
  return isInList(candidate) ? 0 : index;
}

/**
 * A preamble is facts such as `Account:,12345` above a row of names with values below it. That row is wider than every
 * fact, or a blank line parts it from facts that cannot be a header.
 */
function followsPreamble(candidate: Candidate, start: number): boolean {
  const { row, above, below, last } = candidate;
  const width = filledWidth(row.cells);
  const facts = above.slice(start);
  const [first] = facts as [Row];
  const widest = Math.max(...facts.map(({ cells }) => filledWidth(cells)));
  const isLabel = /:\s*$/.test(first.cells[0]!);
  const arePairs =
    widest === 2 && facts.length > 1 && width > 2 && !facts.some(({ cells }) => isValue(cells[0]!));
  const isFact =
    isLabel || (arePairs && below.every(holdsValue)) || (!isValue(first.cells[0]!) && holdsValue(first));
  const isParted = hasGap(last, row);
  const isLonger = below.length >= facts.length;
  const fitsBelow =
    below.length > 0 ? commonWidth(below) >= width && (below.some(holdsValue) || isLabel) : isLabel;
  if (candidate.isTooFarDown || width < 2 || !fitsBelow) return false;
  return isFact && (width > widest || (isParted && (isLabel || (isLonger && width === widest))));
}

/**
 * A summary above the table can have any shape. It is known by what follows it: a blank line, perhaps a title, and then a
 * header that is wider than every row above. Over a third of the rows below are as wide; the rest may be their notes.
 */
function startsWiderTable(rows: readonly Row[], at: number): boolean {
  const [row, next] = [rows[at]!, rows[at + 1]];
  let top = at;
  while (top > 1 && !hasGap(rows[top - 1]!, rows[top]!) && filledWidth(rows[top - 1]!.cells) <= 1) top--;
  if (!hasGap(rows[top - 1]!, rows[top]!) || !next || looksLikeData(row, next)) return false;
  const candidate = new Candidate(rows, at);
  const width = filledWidth(row.cells);
  // In a file with a blank line after every row, text alone proves nothing.
  const isDoubleSpacedText = hasGap(row, next) && !holdsValue(next);
  return (
    candidate.above.every(({ cells }) => filledWidth(cells) < width) &&
    3 * candidate.below.filter(({ cells }) => cells.length >= width).length > candidate.below.length &&
    !candidate.isTooFarDown &&
    !isDoubleSpacedText
  );
}

/** The index of the header among filled rows. */
export function findHeader(rows: readonly Row[]): number {
  const start = afterTitles(rows);
  const wider = rows.findLastIndex((_, at) => at > start && startsWiderTable(rows, at));
  if (wider >= 0) return wider;
  const isNames = (row: Row) => !holdsValue(row) && !/:\s*$/.test(row.cells[0]!);
  const index = rows.findIndex((row, at) => at > start && isNames(row) && mayFollowFacts(rows, start, at));
  return index < 0 ? start : index;
}

/** The quick part of the test comes first, since most tables have many rows of text alone. */
function mayFollowFacts(rows: readonly Row[], start: number, at: number): boolean {
  const isOutstanding =
    rows[at]!.line > rows[at - 1]!.line + 1 || filledWidth(rows[at]!.cells) > filledWidth(rows[start]!.cells);
  return isOutstanding && followsPreamble(new Candidate(rows, at), start);
}

/** In one column a title cannot be told from a header. A blank row after it alone, or a `# `, is only a hint. */
export function maybeTitleOfList([first, second, third]: readonly Row[]): boolean {
  if (!first || !second || !third) return false;
  return first.text.startsWith("# ") || second.line - first.line > third.line - second.line;
}
