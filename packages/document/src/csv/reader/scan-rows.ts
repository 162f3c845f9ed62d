// RFC 4180, section 2, and what people write instead. papaparse knows one line end for a whole file, and runs
// cells and rows together after a misplaced quote, so it is only given rows that have passed through here.

/** What is wrong with a row. The first two are repaired; any other ends the scan. */
export interface Fault {
  readonly kind: "spacedQuote" | "textAfterQuote" | "openQuote" | "misplacedQuote" | "tooLong";
  readonly line: number;
}

export interface Row {
  /** Well-formed CSV without its line end. After a fault that ends the scan, the cells before the fault. */
  text: string;
  /** The line on which the row starts. */
  readonly line: number;
  /** The first fault of each kind. */
  faults: Fault[] | undefined;
  /** Whether an unquoted cell holds a quote, as `5" pipe` does. That quote is text. */
  hasBareQuote: boolean;
  /** Empty until `splitCells` fills it. */
  cells: string[];
}

export interface ScanOptions {
  /** Without one, each row is one cell. */
  readonly delimiter: string | undefined;
  /** The line on which the text starts. */
  readonly line: number;
  /** Whether no more text follows. */
  readonly isLast: boolean;
  readonly maxRowLength: number;
}

export interface Scan {
  readonly rows: Row[];
  /** The start of a row that needs more text, and its line. */
  readonly rest: string;
  readonly line: number;
}

const QUOTE = '"';

function addFault(row: Row, kind: Fault["kind"], line: number): void {
  row.faults ??= [];
  if (!row.faults.some((fault) => fault.kind === kind)) row.faults.push({ kind, line });
}

/** Finds the rows that are whole. No row depends on where the text is cut. */
export function scanRows(text: string, { delimiter, line, isLast, maxRowLength }: ScanOptions): Scan {
  const { length } = text;
  const rows: Row[] = [];
  const find = (character: string, from: number) => {
    const index = text.indexOf(character, from);
    return index < 0 ? length : index;
  };
  const endsCell = (at: number) =>
    at >= length || text[at] === delimiter || text[at] === "\n" || text[at] === "\r";
  const skipSpaces = (at: number, step: number) => {
    while ((text[at] === " " || text[at] === "\t") && text[at] !== delimiter) at += step;
    return at;
  };

  // Each of these is searched for natively, and again only once it is passed, so plain cells cost nothing.
  let lineFeed = -1;
  let carriageReturn = -1;
  let quote = -1;

  for (let start = 0; start < length; line++) {
    const row: Row = { text: "", line, faults: undefined, hasBareQuote: false, cells: [] };
    let copied = start;
    let end = start;
    let isBroken = false;

    for (;;) {
      if (lineFeed < end) lineFeed = find("\n", end);
      if (carriageReturn < end) carriageReturn = find("\r", end);
      if (quote < end) quote = find(QUOTE, end);
      const lineEnd = Math.min(lineFeed, carriageReturn);
      if (quote >= lineEnd) {
        end = lineEnd;
        row.text += text.slice(copied, end);
        break;
      }
      const cellStart = skipSpaces(quote - 1, -1) + 1;
      if (cellStart > start && text[cellStart - 1] !== delimiter) {
        row.hasBareQuote = true;
        end = quote + 1;
        continue;
      }

      let close = find(QUOTE, quote + 1);
      while (text[close + 1] === QUOTE) close = find(QUOTE, close + 2);
      end = close < length ? skipSpaces(close + 1, 1) : length;
      if (close < length && endsCell(end)) {
        if (cellStart < quote || end > close + 1) {
          addFault(row, "spacedQuote", line);
          row.text += text.slice(copied, cellStart) + text.slice(quote, close + 1);
          copied = end;
        }
        if (lineEnd < close) line += text.slice(lineEnd, close).match(/\r\n?|\n/g)!.length;
        continue;
      }

      // A cell whose quotes pair up before any delimiter, as in `"Big" John`, can only be meant as typed.
      let cellEnd = quote;
      while (!endsCell(cellEnd)) cellEnd++;
      end = Math.max(end, cellEnd);
      const parts = text.slice(cellStart, cellEnd).split(QUOTE);
      row.text += text.slice(copied, cellStart);
      isBroken = close >= cellEnd || parts.length % 2 === 0;
      if (isBroken) {
        addFault(row, close < length ? "misplacedQuote" : "openQuote", line);
        break;
      }
      addFault(row, "textAfterQuote", line);
      row.text += `"${parts.join('""')}"`;
      copied = end;
    }

    // A carriage return that ends the text may be half of a CRLF.
    const mayGoOn = !isLast && (end === length || (end === length - 1 && text[end] === "\r"));
    if (end - start > maxRowLength) {
      rows.push({ ...row, text: "", faults: [{ kind: "tooLong", line: row.line }] });
      break;
    }
    if (mayGoOn) return { rows, rest: text.slice(start), line: row.line };
    rows.push(row);
    if (isBroken) break;
    start = end + (end === carriageReturn && text[end + 1] === "\n" ? 2 : 1);
  }
  return { rows, rest: "", line };
}

/** Whether a row has a fault that cannot be repaired. */
export function endsScan({ faults }: Row): boolean {
  const kind = faults?.at(-1)?.kind;
  return kind === "openQuote" || kind === "misplacedQuote" || kind === "tooLong";
}
