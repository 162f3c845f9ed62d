// RFC 4180, section 2, and what people write instead.
import { endsScan, type Fault, type Row } from "./row.js";

interface Quoting {
  readonly ignoreQuotes?: boolean | undefined;
  readonly quote?: string | undefined;
  readonly escape?: string | undefined;
}

export interface ScanOptions extends Quoting {
  /** Without one, each row is one cell. */
  readonly delimiter: string | undefined;
  /** The line on which the text starts. */
  readonly line: number;
  /** Whether no more text follows. */
  readonly isLast: boolean;
  readonly maxRowLength: number;
  /** Stops after so many rows, and drops the rest. */
  readonly maxRows?: number;
}

export interface Scan {
  readonly rows: Row[];
  /** The start of a row that needs more text, and its line. */
  readonly rest: string;
  readonly line: number;
}

function addFault(row: Row, kind: Fault["kind"], line: number): void {
  row.faults ??= [];
  if (!row.faults.some((fault) => fault.kind === kind)) row.faults.push({ kind, line });
}

/** Splits the rows that are whole. No row depends on where the text is cut. */
export function scanRows(
  text: string,
  {
    delimiter,
    line,
    isLast,
    maxRowLength,
    maxRows = Infinity,
    ignoreQuotes,
    quote: mark = '"',
    escape: given,
  }: ScanOptions,
): Scan {
  const { length } = text;
  const rows: Row[] = [];
  const escapeMark = given === mark ? undefined : given;
  const find = (character: string, from: number) => {
    const index = text.indexOf(character, from);
    return index < 0 ? length : index;
  };
  const skipSpaces = (at: number) => {
    while (at < length && (text[at] === " " || text[at] === "\t") && text[at] !== delimiter) at++;
    return at;
  };

  /** The first of `stops` from `at` on that is not escaped. */
  function findUnescaped(stops: string, from: number): number {
    let at = from;
    while (at < length && !stops.includes(text[at]!)) at += text[at] === escapeMark ? 2 : 1;
    return Math.min(at, length);
  }

  /** Before any other character, as in `C:\dir` or MySQL's `\N`, the escape is text. */
  function unescaped(cell: string, isQuoted: boolean): string {
    let result = "";
    for (let at = 0; at < cell.length; at++) {
      const next = cell[at + 1] ?? "";
      const isPair =
        cell[at] === escapeMark
          ? [mark, escapeMark, delimiter, "\n"].includes(next)
          : isQuoted && cell[at] === mark;
      result += cell[isPair ? ++at : at];
    }
    return result;
  }

  const findClose = (from: number) => (escapeMark ? findUnescaped(mark, from) : find(mark, from));

  /** Adds the cell at `start` that opens with `quote`, and gives its end. `plainEnd` is its end if it is not quoted. */
  function addQuoted(row: Row, start: number, quote: number, plainEnd: number, lineEnd: number): number {
    const firstClose = findClose(quote + 1);
    let close = firstClose;
    while (close + 1 < length && text[close + 1] === mark) close = findClose(close + 2);
    const end = close < length ? skipSpaces(close + 1) : length;
    if (
      close < length &&
      (end === length || text[end] === delimiter || text[end] === "\n" || text[end] === "\r")
    ) {
      if (start < quote || end > close + 1) addFault(row, "spacedQuote", line);
      const cell = text.slice(quote + 1, close);
      row.cells.push(
        escapeMark ? unescaped(cell, true) : close === firstClose ? cell : cell.replaceAll(mark + mark, mark),
      );
      if (lineEnd < close) {
        row.spansLines = true;
        line += cell.match(/\r\n?|\n/g)!.length;
      }
      return end;
    }
    // A cell whose quotes pair up before any delimiter, as in `"Big" John`, can only be meant as typed.
    const typed = text.slice(start, plainEnd);
    const isTyped = close < plainEnd && typed.split(mark).length % 2 === 1;
    addFault(row, isTyped ? "textAfterQuote" : close < length ? "misplacedQuote" : "openQuote", line);
    row.cells.push(isTyped ? typed : "");
    return Math.max(end, plainEnd);
  }

  // Each of these is searched for natively, and again only once it is passed.
  let [lineFeed, carriageReturn, quote, separator] = [
    -1,
    -1,
    ignoreQuotes ? length : -1,
    delimiter ? -1 : length,
  ];

  for (let start = 0; start < length && rows.length < maxRows; line++) {
    const row: Row = {
      text: "",
      start,
      line,
      faults: undefined,
      hasBareQuote: false,
      spansLines: false,
      cells: [],
    };
    let end = start - 1;
    do {
      const at = end + 1;
      if (lineFeed < at) lineFeed = find("\n", at);
      if (carriageReturn < at) carriageReturn = find("\r", at);
      if (quote < at) quote = find(mark, at);
      if (separator < at) separator = find(delimiter!, at);
      const lineEnd = Math.min(lineFeed, carriageReturn);
      end = Math.min(separator, lineEnd);
      if (quote < end && skipSpaces(at) === quote) {
        end = addQuoted(row, at, quote, end, lineEnd);
        if (row.faults && endsScan(row)) break;
      } else if (escapeMark && text.slice(at, end).includes(escapeMark)) {
        end = findUnescaped(`${delimiter ?? ""}\r\n`, at);
        row.cells.push(unescaped(text.slice(at, end), false));
        line += row.cells.at(-1)!.split("\n").length - 1;
      } else {
        row.hasBareQuote ||= quote < end;
        row.cells.push(text.slice(at, end));
      }
    } while (end < length && text[end] === delimiter);

    if (end - start > maxRowLength) {
      rows.push({ ...row, cells: [""], faults: [{ kind: "tooLong", line: row.line }] });
      break;
    }
    // A carriage return that ends the text may be half of a CRLF.
    const mayGoOn = !isLast && (end === length || (end === length - 1 && text[end] === "\r"));
    if (mayGoOn) return { rows, rest: text.slice(start), line: row.line };
    row.text = text.slice(start, end);
    rows.push(row);
    if (row.faults && endsScan(row)) break;
    start = end + (text.startsWith("\r\n", end) ? 2 : 1);
  }
  return { rows, rest: "", line };
}
