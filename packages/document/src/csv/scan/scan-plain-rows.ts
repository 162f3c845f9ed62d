import { isFilled } from "./row.js";

export interface PlainRows {
  readonly delimiter: string;
  readonly width: number;
  readonly maxRowLength: number;
  /** The line on which the text starts. */
  readonly line: number;
  /** Gets the same array each time. */
  onRow(cells: readonly string[], line: number): void;
}

const QUOTE = 0x22;

function find(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

/**
 * Reads rows for as long as they need no repair: each is one line, as wide as the header, and not blank.
 * Gives where it stopped, and how many it read. It is quick because it makes nothing but the cells.
 */
export function scanPlainRows(
  text: string,
  { delimiter, width, maxRowLength, line, onRow }: PlainRows,
): [end: number, count: number] {
  const cells = new Array<string>(width).fill("");
  const separator = delimiter.charCodeAt(0);
  const last = width - 1;
  // Each of these is searched for natively, and again only once it is passed.
  let [nextQuote, nextReturn, nextDelimiter] = [-1, -1, -1];
  for (let rowStart = 0, count = 0; ; count++) {
    const lineFeed = text.indexOf("\n", rowStart);
    if (nextReturn < rowStart) nextReturn = find(text, "\r", rowStart);
    const lineEnd = nextReturn === lineFeed - 1 ? nextReturn : lineFeed;
    if (lineFeed < 0 || nextReturn < lineEnd || lineEnd - rowStart > maxRowLength) return [rowStart, count];
    let at = rowStart;
    for (let column = 0; column <= last; column++) {
      let end: number;
      if (text.charCodeAt(at) === QUOTE) {
        const first = text.indexOf('"', at + 1);
        let close = first;
        while (close > 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
        end = close + 1;
        if (close < 0 || end > lineEnd || (end < lineEnd && text.charCodeAt(end) !== separator))
          return [rowStart, count];
        cells[column] =
          close === first ? text.slice(at + 1, close) : text.slice(at + 1, close).replaceAll('""', '"');
      } else {
        if (nextDelimiter < at) nextDelimiter = find(text, delimiter, at);
        if (nextQuote < at) nextQuote = find(text, '"', at);
        end = Math.min(nextDelimiter, lineEnd);
        if (nextQuote < end) return [rowStart, count];
        cells[column] = text.slice(at, end);
      }
      if ((end === lineEnd) !== (column === last)) return [rowStart, count];
      at = end + 1;
    }
    if (!isFilled(cells[0]!) && !cells.some(isFilled)) return [rowStart, count];
    onRow(cells, line + count);
    rowStart = lineFeed + 1;
  }
}
