// RFC 4180, and what people write instead.
import Papa from "papaparse";

/** What is wrong with the quotes of the cell at `offset`. The first two can be repaired. */
export type QuoteFault = "spaceBefore" | "textAfter" | "neverCloses" | "ambiguous";
export type OnQuoteFault = (fault: QuoteFault, offset: number) => void;

const QUOTE = '"';

function closingQuote(text: string, open: number): number {
  let close = text.indexOf(QUOTE, open + 1);
  while (close >= 0 && text[close + 1] === QUOTE) close = text.indexOf(QUOTE, close + 2);
  return close;
}

/**
 * papaparse knows one line end for a whole file, and runs cells together after a misplaced quote. This makes
 * every line end outside quotes LF, and repairs the quotes. It drops the text from a cell that it cannot repair.
 */
function normalize(text: string, delimiter: string, onFault: OnQuoteFault): string {
  const endsCell = (at: number) =>
    at < 0 || at >= text.length || text[at] === delimiter || text[at] === "\n" || text[at] === "\r";
  const skipSpaces = (at: number, step: number) => {
    while (text[at] === " " && delimiter !== " ") at += step;
    return at;
  };
  let output = "";
  let copied = 0;
  let nextReturn = text.indexOf("\r");
  /** Copies text that is outside quotes, as far as its last carriage return before `end`. */
  const fixLineEnds = (end: number) => {
    for (; nextReturn >= 0 && nextReturn < end; nextReturn = text.indexOf("\r", copied)) {
      output += text.slice(copied, nextReturn) + (text[nextReturn + 1] === "\n" ? "" : "\n");
      copied = nextReturn + 1;
    }
  };
  const replace = (start: number, end: number, cell: string) => {
    output += text.slice(copied, start) + cell;
    copied = end;
  };

  for (let open = text.indexOf(QUOTE), end = 0; open >= 0; open = text.indexOf(QUOTE, end)) {
    const start = skipSpaces(open - 1, -1) + 1;
    end = open + 1;
    // A quote inside a cell, as in `5" pipe`, is text.
    if (!endsCell(start - 1)) continue;
    fixLineEnds(start);
    const close = closingQuote(text, open);
    const after = skipSpaces(close + 1, 1);
    if (close >= 0 && endsCell(after)) {
      if (start < open) onFault("spaceBefore", start);
      if (start < open || after > close + 1) replace(start, after, text.slice(open, close + 1));
      end = after;
      if (nextReturn >= 0 && nextReturn < end) nextReturn = text.indexOf("\r", end);
      continue;
    }
    // A cell with its quotes in pairs, as in `"Big" John`, can only be meant as typed.
    while (!endsCell(end)) end++;
    const parts = text.slice(start, end).split(QUOTE);
    if (close < 0 || close > end || parts.length % 2 === 0) {
      onFault(close < 0 ? "neverCloses" : "ambiguous", open);
      return output + text.slice(copied, start);
    }
    onFault("textAfter", start);
    replace(start, end, `"${parts.join('""')}"`);
  }
  fixLineEnds(text.length);
  return output + text.slice(copied);
}

/** Splits text into rows of cells, blank rows included. Line ends inside quotes stay as they are. */
export function splitRows(text: string, delimiter: string, onFault: OnQuoteFault): string[][] {
  return Papa.parse<string[]>(normalize(text, delimiter, onFault), { delimiter, newline: "\n" }).data;
}
