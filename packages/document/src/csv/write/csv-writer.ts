// RFC 4180, section 2.
import { isSundryError, SundryError } from "@sundry/core";
import { describeValue, quote, unicodeEscape, warnOfMistake } from "@sundry/core/internal";
import { encodeJson } from "@sundry/data-types";
import Papa from "papaparse";
import type { Warnings } from "../../conversion/warnings.js";
import { cannotWrite, type Fields } from "./fields.js";
import { isFormula } from "./formula.js";
import type { RecordsToCsvOptions } from "./options.js";

/** Matches a cell that needs quotes. Some readers trim a cell that has none. */
const quotedCells = (delimiter: string) =>
  new RegExp(`["\\r\\n\\ufeff${unicodeEscape(delimiter)}]|^\\s|\\s$`);
/** With one column, no delimiter shows which one is in use. */
const OTHER_DELIMITER = /[,;|\t]/;

/** Turns records into the lines of one table. Its options have been checked. */
export class CsvWriter {
  readonly #options: RecordsToCsvOptions;
  readonly #warnings: Warnings;
  /** The keys of the columns. Rows that are arrays need none. */
  readonly #keys: readonly string[] | undefined;
  readonly #columns: ReadonlyMap<string, number>;
  /** The keys in the options that no record has had so far. */
  readonly #unseen: Set<string>;
  /** Whether the columns come from the records, in an order that an array cannot know. */
  readonly #hasOwnKeys: boolean;
  readonly #needsQuotes: RegExp;
  /** The lines that have not been taken yet. */
  #text = "";
  #count = 0;
  #hasStarted = false;
  #hasFormula = false;

  /** `found` are the keys of the records, or `undefined` when those are arrays or there are none. */
  constructor(options: RecordsToCsvOptions, warnings: Warnings, found: readonly string[] | undefined) {
    const { header = true, columns } = options;
    const list = Array.isArray(header) ? (header as readonly string[]) : undefined;
    const titles = new Map(list ? [] : Object.entries(header));
    const keys = columns ?? found ?? list ?? (titles.size > 0 ? [...titles.keys()] : undefined);
    this.#options = options;
    this.#warnings = warnings;
    this.#needsQuotes = quotedCells(options.delimiter ?? ",");
    this.#keys = keys;
    this.#hasOwnKeys = keys === found && found !== undefined;
    this.#columns = new Map(keys?.map((key, index) => [key, index]));
    this.#unseen = new Set(found && (columns ?? titles.keys()));
    if (list && (found ? list.some((name) => !this.#columns.has(name)) : list.length !== keys?.length))
      warnOfMistake(options, {
        reason: "conflicting-options",
        message:
          "The list in header does not fit the columns, and was ignored. Pass an object, with a title for each key.",
        option: "header",
      });
    const shown =
      list && !found && list.length === keys?.length ? list : keys?.map((key) => titles.get(key) ?? key);
    if (header && shown?.length) this.#addLine(shown.map((title) => this.#escaped(title)));
  }

  #escaped(text: string): string {
    if (!isFormula(text) || !(this.#options.escapeFormulas ?? true)) return text;
    if (!this.#hasFormula)
      this.#warnings.add({
        reason: "escaped-formula",
        message: "Put ' before text that a spreadsheet would run as a formula.",
        option: "escapeFormulas",
      });
    this.#hasFormula = true;
    return `'${text}`;
  }

  #jsonOf(value: unknown, column: number): string {
    try {
      return encodeJson(value, { maxDepth: this.#options.maxDepth });
    } catch (cause) {
      if (!isSundryError(cause) || cause.code === "INVALID_OPTION") throw cause;
      const key = this.#keys?.[column];
      const place = `record ${this.#count}, column ${key === undefined ? column + 1 : quote(key)}`;
      const problem =
        typeof value === "object"
          ? `holds a value that is written as JSON. ${cause.message}`
          : `holds ${describeValue(value)}.`;
      const { code, reason, option } = cause;
      throw new SundryError(code, `Cannot write CSV: ${place} ${problem}`, { reason, option, cause });
    }
  }

  #cellText(value: unknown, column: number): string {
    if (typeof value === "string") return this.#escaped(value);
    if (value === null || value === undefined) return "";
    // JSON has its own text for a large whole number, and for -0.
    const isPlain =
      typeof value === "boolean" ||
      (typeof value === "number" && !Object.is(value, -0) && Math.abs(value) < 2 ** 53);
    // Not `String`: V8 caches the text of numbers, which makes work for the garbage collector.
    const text = isPlain ? JSON.stringify(value) : this.#jsonOf(value, column);
    if (typeof value === "number" && this.#options.decimal === ",") return text.replace(".", ",");
    // A date or a URL is its text.
    return text[0] === '"' ? this.#escaped(JSON.parse(text)) : text;
  }

  #cellsOfArray(values: readonly unknown[]): string[] {
    if (this.#hasOwnKeys)
      throw cannotWrite(this.#count, "is an array among objects, so its values have no columns", "columns");
    const length = this.#keys?.length ?? Math.max(1, values.length);
    if (values.length > length)
      throw cannotWrite(this.#count, `has ${values.length} values for ${length} columns`);
    const cells: string[] = [];
    for (let column = 0; column < length; column++) cells.push(this.#cellText(values[column], column));
    return cells;
  }

  #cellsOfRecord(keys: readonly string[], values: readonly unknown[]): string[] {
    const known = this.#keys;
    if (!known)
      throw cannotWrite(this.#count, "is an object among arrays, so its keys have no columns", "columns");
    const cells = new Array<string>(known.length).fill("");
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const column = key === known[index] ? index : this.#columns.get(key);
      if (this.#unseen.size > 0) this.#unseen.delete(key);
      if (column !== undefined) cells[column] = this.#cellText(values[index], column);
      else if (!this.#options.columns && values[index] !== undefined)
        throw cannotWrite(
          this.#count,
          `has the key ${quote(key)}, which the first record lacks. List every key in columns`,
          "columns",
        );
    }
    return cells;
  }

  #addLine(cells: string[]): void {
    const { delimiter = ",", newline = "\n", bom } = this.#options;
    if (bom && !this.#hasStarted) this.#text += "\ufeff";
    this.#hasStarted = true;
    const pattern = this.#needsQuotes;
    // A row of empty cells would be read as a blank one, unless one of them is quoted.
    const quotesFirst = !cells.some(Boolean) || (cells.length === 1 && OTHER_DELIMITER.test(cells[0]!));
    // Most rows need no quotes, and joining them here is several times as fast.
    if (!quotesFirst && !cells.some((cell) => pattern.test(cell)))
      this.#text += cells.join(delimiter) + newline;
    else {
      const quotes = (cell: string, column: number) => (quotesFirst && column === 0) || pattern.test(cell);
      this.#text += Papa.unparse([cells], { delimiter, quotes }) + newline;
    }
  }

  add({ keys, values }: Fields): void {
    this.#count++;
    const cells = keys ? this.#cellsOfRecord(keys, values) : this.#cellsOfArray(values);
    if (cells.length > 0) this.#addLine(cells);
  }

  /** Returns the lines that have been added since the last call, or nothing while they are shorter than `least`. */
  take(least = 0): string {
    const text = this.#text;
    if (text.length < least) return "";
    this.#text = "";
    return text;
  }

  /** Returns the last lines. */
  end(): string {
    const [absent] = this.#unseen;
    if (absent !== undefined)
      this.#warnings.add({
        reason: "nothing-matches",
        message: `No record has the column ${quote(absent)}.`,
        option: this.#options.columns ? "columns" : "header",
      });
    return this.take();
  }
}
