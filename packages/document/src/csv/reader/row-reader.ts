import { quote } from "@sundry/core/internal";
import { DELIMITER, detectDelimiter, HEAD_LENGTH, needsBackslash } from "../layout/detect-delimiter.js";
import { endsScan, joinsRows, type Row } from "../scan/row.js";
import { type PlainRows, scanPlainRows } from "../scan/scan-plain-rows.js";
import { type Scan, scanRows } from "../scan/scan-rows.js";
import type { CsvSettings } from "../settings/options.js";
import type { WarningLog } from "./warning-log.js";

/** How far ahead plain rows are read at once, which bounds the search for a character that the text lacks. */
const PLAIN_LENGTH = 2_000_000;

/** Excel's hint, which some exports quote or pad with delimiters. */
const SEPARATOR_LINE = /^("?)sep=([^"\r\n\ufeff])\1(?:\2*| *)(?:\r\n?|\n|$)/i;

/** Turns pieces of text into rows of cells, blank rows included. It holds the head, or one unfinished row. */
export class RowReader {
  /** Known once the head is read. A table of one column has a comma. */
  delimiter = ",";
  #settings: CsvSettings;
  readonly #log: WarningLog;
  #state: "head" | "columns" | "oneColumn" = "head";
  #pending = "";
  #line = 1;
  /** The length that `#pending` must pass before it is scanned. */
  #wanted = HEAD_LENGTH;
  #hasWarned = false;

  constructor(settings: CsvSettings, log: WarningLog) {
    this.#settings = settings;
    this.#log = log;
  }

  get #mayGuessEscape(): boolean {
    return this.#settings.escape === undefined && !this.#settings.ignoreQuotes;
  }

  #useBackslash(): void {
    this.#settings = { ...this.#settings, escape: "\\" };
    this.#log.guess(
      "guessed-escape",
      "escape",
      "A backslash was read as an escape, since only then do the quotes fit",
    );
  }

  #scan(text: string, line: number, isLast: boolean): Scan {
    const { maxRowLength, ignoreQuotes, quote, escape: escapeMark } = this.#settings;
    const delimiter = this.#state === "columns" ? this.delimiter : undefined;
    return scanRows(text, { delimiter, line, isLast, maxRowLength, ignoreQuotes, quote, escape: escapeMark });
  }

  read(piece: string, isLast: boolean): Row[] {
    this.#pending += piece;
    if (!isLast && this.#pending.length <= this.#wanted) return [];
    if (this.#state === "head") this.#readHead();
    const { maxRowLength } = this.#settings;
    let { rows, rest, line } = this.#scan(this.#pending, this.#line, isLast);
    const stuck = rows.at(-1);
    // The first backslash before a quote may come long after the head.
    if (
      stuck &&
      endsScan(stuck) &&
      this.#mayGuessEscape &&
      stuck.text.includes(`\\${this.#settings.quote ?? '"'}`)
    ) {
      this.#useBackslash();
      const again = this.#scan(this.#pending.slice(stuck.start), stuck.line, isLast);
      [rows, rest, line] = [[...rows.slice(0, -1), ...again.rows], again.rest, again.line];
    }
    this.#pending = rest;
    this.#line = line;
    // An unfinished row is scanned again only once it has doubled, which keeps the time linear.
    this.#wanted = Math.min(rest.length * 2, maxRowLength + 1);
    return rows;
  }

  /**
   * Reads on in a whole text, of which all before `at` has been given, for as long as its rows are plain. Gives the
   * place from which to give it more.
   */
  readPlain(text: string, at: number, width: number, onRow: PlainRows["onRow"]): number {
    const { maxRowLength, ignoreQuotes, quote: mark = '"', escape: escapeMark = '"' } = this.#settings;
    if (this.#state !== "columns" || ignoreQuotes || mark !== '"' || escapeMark !== '"') return at;
    const start = at - this.#pending.length;
    const { delimiter } = this;
    const [length, count] = scanPlainRows(text.slice(start, at + PLAIN_LENGTH), {
      delimiter,
      width,
      maxRowLength,
      line: this.#line,
      onRow,
    });
    if (count === 0) return at;
    [this.#pending, this.#wanted] = ["", 0];
    this.#line += count;
    return start + length;
  }

  /** Warns of the first row that seems to hold more cells or rows than it was read as. */
  checkUnsplit(row: Row): void {
    if (this.#hasWarned) return;
    const { text, line } = row;
    if (this.#state === "columns" && joinsRows(row, this.delimiter)) {
      this.#hasWarned = true;
      this.#log.guess(
        "quote-joins-rows",
        "ignoreQuotes",
        `Line ${line} opens a quote that takes in what look like further rows`,
        line,
      );
    }
    const found =
      this.#state === "oneColumn" && text[0] !== (this.#settings.quote ?? '"') && DELIMITER.exec(text);
    if (!found) return;
    this.#hasWarned = true;
    this.#log.guess(
      "one-column",
      "delimiter",
      `Line ${line} holds ${quote(found[0])}, but the table was read as one column`,
      line,
      "delimiter or headerRow",
    );
  }

  #readHead(): void {
    const isCut = this.#pending.length > HEAD_LENGTH;
    const whole = this.#pending.slice(0, HEAD_LENGTH);
    // A file that is saved again with its byte order mark read as text has two.
    const unmarked = whole.replace(/^\ufeff+/, "");
    const hint = SEPARATOR_LINE.exec(unmarked);
    const head = unmarked.slice(hint?.[0].length);
    this.#pending = this.#pending.slice(whole.length - head.length);
    if (hint) this.#line++;

    const stated = this.#settings.delimiter ?? hint?.[2];
    if (this.#mayGuessEscape && needsBackslash(head, isCut, { ...this.#settings, delimiter: stated }))
      this.#useBackslash();
    const [delimiter, rival] = stated ? [stated] : detectDelimiter(head, isCut, this.#settings);
    this.#state = delimiter ? "columns" : "oneColumn";
    this.delimiter = delimiter ?? ",";
    if (rival) {
      this.#log.guess(
        "guessed-delimiter",
        "delimiter",
        `The rows were split at ${quote(this.delimiter)}, but ${quote(rival)} fits too`,
      );
    }
  }
}
