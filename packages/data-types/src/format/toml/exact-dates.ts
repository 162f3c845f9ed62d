// The library makes dates with `Date`, which rolls 30 February over and drops what is finer than a millisecond.
// It does not say where a value stood, so the rare file with such a date is parsed again with the date altered.
import { TomlDate } from "smol-toml";
import { isCalendarDay } from "../../string/iso-date.js";
import { outsideText, parseToml, type Table } from "./parse-toml.js";

const LATE_DAY = /(\d{4})-(\d\d)-(29|3[01])/g;

/** What stands in for a day that its month lacks. Each has its own, so that keys which look like dates stay apart. */
const NO_SUCH_DAYS: Readonly<Record<string, string>> = { 29: "89", 30: "90", 31: "91" };

/** A time with more than three decimals. */
const FINE_TIME = /(?:\d{4}-\d\d-\d\d[Tt ])?\d\d:\d\d:\d\d\.\d{4,}(?:[Zz]|[-+]\d\d:\d\d)?/;

/** Keeps the digits after the milliseconds, for as long as the time is not changed. */
class FineDate extends TomlDate {
  readonly #digits: string;
  readonly #time: number;

  constructor(text: string) {
    // WebKit refuses a small `t` or `z`.
    super(text.toUpperCase());
    this.#digits = /\.\d{3}(\d+)/.exec(text)![1]!;
    this.#time = this.getTime();
  }

  override toISOString(): string {
    return super.toISOString().replace(/\.\d{3}/, `$&${this.getTime() === this.#time ? this.#digits : ""}`);
  }
}

/** `quoted` is the same table, with strings in place of its fine times. */
function restoreDigits(table: Table, quoted: Table): void {
  for (const [key, value] of Object.entries(table)) {
    const other = quoted[key];
    if (value instanceof Date && typeof other === "string") table[key] = new FineDate(other);
    else if (typeof value === "object") restoreDigits(value as Table, other as Table);
  }
}

/** The library refuses a day that no month has, with its position, and only where the date is a value. */
function refuseImpossibleDates(text: string, maxDepth: number): void {
  const exposed = text.replace(LATE_DAY, (date, year: string, month: string, day: string) =>
    isCalendarDay(Number(year), Number(month), Number(day)) ? date : `${year}-${month}-${NO_SUCH_DAYS[day]}`,
  );
  if (exposed !== text) parseToml(exposed, maxDepth);
}

/** Refuses impossible dates in a parsed document, and gives its times all their digits. */
export function makeDatesExact(table: Table, text: string, maxDepth: number): void {
  refuseImpossibleDates(text, maxDepth);
  if (!/:\d\d\.\d{4}/.test(text)) return;
  const quoted = text.replace(outsideText(FINE_TIME, text), (found, time?: string) =>
    time ? `"${time}"` : found,
  );
  restoreDigits(table, parseToml(quoted, maxDepth));
}
