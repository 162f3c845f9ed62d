import { advised, wordedError } from "@sundry/core/internal";
import { filledWidth, isBlank, type Row } from "../scan/row.js";
import { scanRows } from "../scan/scan-rows.js";
import { type CsvOptions, lacksHeader } from "../settings/options.js";
import { findHeader, SAMPLE_ROWS } from "./find-header.js";
import { isPhrase, isValue } from "./row-kinds.js";

/** The number of characters that the delimiter is told from. */
export const HEAD_LENGTH = 65_536;

/** In the order that wins a tie. */
const CANDIDATES = "\t;,|";
export const DELIMITER = /[\t;,|]/;

/** A delimiter with no space after it, which is seldom punctuation. */
const TIGHT_DELIMITER = /\t|[;,|](?! )/;

/** Scores closer than this are a tie, which the user hears of. */
const CLOSE_SCORES = 0.1;

interface Fit {
  readonly delimiter: string;
  /** Whether the text is an even table from its first row, with nothing to repair. That beats any score. */
  readonly isClean: boolean;
  readonly score: number;
  readonly width: number;
  /** Whether a space follows it all through the header, as one does punctuation. */
  readonly isSpaced?: boolean;
}

const scanHead = (head: string, delimiter: string | undefined, options: CsvOptions, maxRows = Infinity) =>
  scanRows(head, { ...options, maxRows, delimiter, line: 1, isLast: true, maxRowLength: Infinity }).rows;

function share(rows: readonly Row[], test: (row: Row) => boolean): number {
  return rows.length > 0 ? rows.filter(test).length / rows.length : 1;
}

/** Whether a row's quotes belong to another delimiter: they close in mid-cell, or open after that delimiter. */
function isMisquoted({ faults, hasBareQuote, cells }: Row): boolean {
  if (faults?.some(({ kind }) => kind === "textAfterQuote" || kind === "misplacedQuote")) return true;
  return hasBareQuote && cells.some((cell) => /[\t;,|] ?"/.test(cell));
}

/** Whether a cell seems to hold several, joined by another delimiter. A decimal comma joins nothing. */
function hasJoinedCells({ cells }: Row): boolean {
  return cells.some((cell) => TIGHT_DELIMITER.test(cell) && !isValue(cell));
}

function measure(
  delimiter: string,
  rows: readonly Row[],
  headerIndex: number,
  isCut: boolean,
): Fit | undefined {
  const header = rows[headerIndex];
  if (!header) return { delimiter, isClean: false, score: 0, width: 0 };
  const width = header.cells.length;
  if (width < 2) return undefined;
  const named = filledWidth(header.cells);
  const body = rows.slice(headerIndex + 1, isCut ? -1 : undefined);
  const even = share(body, ({ cells }) => cells.length >= named && filledWidth(cells) <= width);
  const hasTitle = headerIndex > 0;
  const misquoted = rows.some(isMisquoted);
  const splitsPhrase = isPhrase(header) && !(body.length > 0 && body.every(isPhrase));
  const score =
    share(rows, ({ cells }) => cells.length > 1) +
    (even - share(rows, hasJoinedCells)) / 2 -
    (hasTitle ? 0.2 : 0) -
    (splitsPhrase ? 0.25 : 0) -
    (misquoted ? 0.5 : 0);
  return {
    delimiter,
    isClean: even === 1 && !hasTitle && !misquoted && !splitsPhrase,
    score,
    width,
    isSpaced: isPhrase(header),
  };
}

/**
 * The delimiter that fits `head` best, then one that fits about as well, if there is one. A table of one column
 * has neither. `isCut` says that the text goes on after the head.
 */
export function detectDelimiter(head: string, isCut: boolean, options: CsvOptions): string[] {
  const { headerRow } = options;
  const fits: Fit[] = [];
  const skipped = (headerRow ?? 1) - 1;
  let reachesHeader = false;
  for (const delimiter of CANDIDATES) {
    if (delimiter === options.quote || (!head.includes(delimiter) && !(isCut && skipped > 0))) continue;
    const scanned = scanHead(head, delimiter, options, skipped + SAMPLE_ROWS * 5);
    if (scanned.length <= skipped) continue;
    reachesHeader = true;
    const filled = scanned.slice(skipped).filter((row) => !isBlank(row));
    const rows = filled.slice(0, SAMPLE_ROWS);
    const fit = measure(delimiter, rows, headerRow || lacksHeader(options) ? 0 : findHeader(rows), isCut);
    if (fit) fits.push(fit);
  }
  if (isCut && skipped > 0 && !reachesHeader) {
    throw wordedError(
      "INVALID_OPTION",
      advised(
        `The header's row is past the first ${HEAD_LENGTH} characters, which the delimiter is detected from.`,
        "Pass delimiter too.",
      ),
      { reason: "option-required", option: "delimiter" },
    );
  }
  const [best, next] = fits.sort((a, b) => +b.isClean - +a.isClean || b.score - a.score || b.width - a.width);
  if (!best) return [];
  const isTie =
    next && (best.isClean ? next.isClean && !next.isSpaced : best.score - next.score < CLOSE_SCORES);
  return isTie ? [best.delimiter, next.delimiter] : [best.delimiter];
}

/** Whether rows have quotes that belong nowhere. A head that `isCut` may end within a quote. */
function hasStrayQuotes(head: string, isCut: boolean, options: CsvOptions): boolean {
  const rows = scanHead(head, options.delimiter ?? detectDelimiter(head, isCut, options)[0], options);
  return rows.some(
    ({ faults, hasBareQuote, text }) =>
      faults?.some(({ kind }) => kind !== "spacedQuote" && !(isCut && kind === "openQuote")) ||
      (hasBareQuote && text.includes(`\\${options.quote ?? '"'}`)),
  );
}

/** Whether the head's quotes fit only if a backslash escapes them, as MySQL and Spark write. */
export const needsBackslash = (head: string, isCut: boolean, options: CsvOptions) =>
  head.includes(`\\${options.quote ?? '"'}`) &&
  hasStrayQuotes(head, isCut, options) &&
  !hasStrayQuotes(head, isCut, { ...options, escape: "\\" });
