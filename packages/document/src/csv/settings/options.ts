import type { DecodeTextOptions } from "@sundry/core";
import { invalidOption, type OptionNames, resolveLimit, textOptionNames } from "@sundry/core/internal";
import { checkOptions } from "../../conversion/check-options.js";
import type { PaddingOptions } from "../../conversion/padding.js";

/** Options of every function that reads CSV. */
export interface CsvOptions extends DecodeTextOptions, PaddingOptions {
  /** One character. Default: a `sep=` line's, or else detected among comma, semicolon, tab and bar. */
  readonly delimiter?: string | undefined;
  /**
   * The header's row as a spreadsheet numbers it: from 1, with blank rows and without a `sep=` line. Rows above
   * it are skipped, and if it is blank the next filled row is taken. Default: the first row below any titles.
   */
  readonly headerRow?: number | undefined;
  /**
   * `false` for a file with no header, whose columns are then `column_1` and so on, or a list of their names. `true`
   * says that it has one, however that looks. Default: it has one, with a warning if that looks like data.
   */
  readonly header?: boolean | readonly string[] | undefined;
  /** The character around a cell. Default: `"`. */
  readonly quote?: string | undefined;
  /** The character that makes text of a quote, a delimiter or itself. Default: the quote, or `\` where only that fits. */
  readonly escape?: string | undefined;
  /** Reads quotes as text, for files that never quote a cell, as many with tabs do not. Default: false. */
  readonly ignoreQuotes?: boolean | undefined;
  /** Turns every repair into an error. A guess stays a warning. Default: false. */
  readonly strict?: boolean | undefined;
  /** The most characters in one row. Default: 16,000,000. */
  readonly maxRowLength?: number | undefined;
  /** The most cells in one row. Default: 100,000. */
  readonly maxColumns?: number | undefined;
}

const csvOptionNames = (): OptionNames<CsvOptions> => ({
  ...textOptionNames(),
  maxPaddedCells: "",
  delimiter: "separator sep",
  headerRow: "fromLine skipLines skipRows",
  header: "",
  quote: "",
  escape: "",
  ignoreQuotes: "",
  strict: "",
  maxRowLength: "",
  maxColumns: "",
});

/** Options that have been checked, with the limits filled in. */
export interface CsvSettings extends CsvOptions {
  readonly maxRowLength: number;
  readonly maxColumns: number;
}

export function checkDelimiter(delimiter: string): void {
  if (typeof delimiter !== "string" || !/^[^"\r\n\ufeff]$/.test(delimiter))
    throw invalidOption("delimiter", delimiter, "one character other than a quote or line end");
}

export function resolveOptions(options: CsvOptions | undefined): CsvSettings {
  const given = checkOptions(options, csvOptionNames);
  const {
    delimiter,
    encoding,
    invalidBytes,
    header,
    quote,
    escape: escapeMark,
    headerRow,
    ignoreQuotes,
    onWarning,
    onDiagnostic,
    strict,
  } = given;
  const check = (name: keyof CsvOptions, isValid: boolean, expected: string) => {
    if (given[name] !== undefined && !isValid) throw invalidOption(name, given[name], expected);
  };
  if (delimiter !== undefined) checkDelimiter(delimiter);
  check("headerRow", Number.isInteger(headerRow) && headerRow! >= 1, "a row number from 1");
  const isNames =
    Array.isArray(header) && header.length > 0 && header.every((name) => typeof name === "string");
  check("header", typeof header === "boolean" || isNames, "true, false or a list of names");
  for (const [name, mark] of [
    ["quote", quote],
    ["escape", escapeMark],
  ] as const)
    check(
      name,
      typeof mark === "string" && /^\S$/.test(mark) && mark !== delimiter,
      "one character other than a space or the delimiter",
    );
  check("ignoreQuotes", typeof ignoreQuotes === "boolean", "true or false");
  check("strict", typeof strict === "boolean", "true or false");
  return {
    delimiter,
    encoding,
    invalidBytes,
    header,
    quote,
    escape: escapeMark,
    headerRow,
    ignoreQuotes,
    onWarning,
    onDiagnostic,
    strict,
    maxRowLength: resolveLimit("maxRowLength", given.maxRowLength, 16_000_000),
    maxColumns: resolveLimit("maxColumns", given.maxColumns, 100_000),
  };
}

/** Whether the first row that is read is a record. */
export const lacksHeader = ({ header = true }: CsvOptions) => header !== true;
