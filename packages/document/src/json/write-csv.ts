// RFC 4180, section 2.

import { SundryError } from "@sundry/core";
import { invalidOption, isMap, isRecord, type OptionNames, quote, tagOf } from "@sundry/core/internal";
import { type DepthOptions, encodeJson } from "@sundry/data-types";
import Papa from "papaparse";
import { type PaddingOptions, paddingCheck } from "../conversion/padding.js";
import type { Warnings } from "../conversion/warnings.js";
import { checkDelimiter } from "../csv/settings/options.js";

export interface RecordsToCsvOptions extends DepthOptions, PaddingOptions {
  /** One character. Default: a comma. */
  readonly delimiter?: string | undefined;
  /** Ends every row. Default: LF. */
  readonly newline?: "\n" | "\r\n" | undefined;
  /** Starts with a byte order mark, by which Excel knows UTF-8. Default: false. */
  readonly bom?: boolean | undefined;
  /** Puts `'` before a string that a spreadsheet would run. Default: true. */
  readonly escapeFormulas?: boolean | undefined;
  /** Gives each value of a nested object a column, such as `address.city`. Default: such an object is JSON. */
  readonly flatten?: boolean | undefined;
  /** The columns to write, in their order. Default: every key, in first-seen order. */
  readonly columns?: readonly string[] | undefined;
}

export const recordsToCsvOptionNames = (): OptionNames<RecordsToCsvOptions> => ({
  maxDepth: "",
  maxPaddedCells: "",
  delimiter: "separator sep",
  newline: "eol recordDelimiter",
  bom: "withBOM",
  escapeFormulas: "",
  flatten: "",
  columns: "fields keys",
});

const FORMULA = /^(?![-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$)[-+=@\t\r]/i;

/** Some readers trim a cell that has no quotes. */
const EDGE_SPACE = /^\s|\s$/;
/** With one column, no delimiter shows which one is in use. */
const UNCLEAR_ALONE = /^\s|\s$|[,;|\t]/;

type Entry = readonly [key: string, value: unknown];

/** The entries of an object or a Map, or `undefined` for any other value. */
export function entriesOf(value: unknown): Entry[] | undefined {
  if (isMap(value)) return Array.from(value, ([key, item]) => [String(key), item]);
  return isRecord(value) && tagOf(value) === "Object" && typeof value.toJSON !== "function"
    ? Object.entries(value)
    : undefined;
}

function flattened(record: readonly Entry[], maxDepth: number): Entry[] {
  const flat = new Map<string, unknown>();
  function add(entries: readonly Entry[], prefix: string, depth: number): void {
    for (const [key, value] of entries) {
      // What is deeper is left to the encoder, which refuses it.
      const inner = depth < maxDepth ? entriesOf(value) : undefined;
      if (inner?.length) add(inner, `${prefix}${key}.`, depth + 1);
      else if (flat.has(prefix + key))
        throw new SundryError(
          "INVALID_INPUT",
          `Cannot write CSV: flatten gives two values the column ${quote(prefix + key)}.`,
          { reason: "key-collision" },
        );
      else flat.set(prefix + key, value);
    }
  }
  add(record, "", 1);
  return [...flat];
}

function checkValues({ delimiter = ",", newline = "\n", columns = [] }: RecordsToCsvOptions): void {
  checkDelimiter(delimiter);
  if (newline !== "\n" && newline !== "\r\n") throw invalidOption("newline", newline, '"\\n" or "\\r\\n"');
  if (
    !Array.isArray(columns) ||
    new Set(columns.filter((name) => typeof name === "string")).size < columns.length
  )
    throw invalidOption("columns", columns, "a list of different names");
}

export function writeCsv(
  values: readonly unknown[],
  options: RecordsToCsvOptions,
  warnings: Warnings,
): string {
  checkValues(options);
  const { delimiter = ",", newline = "\n", bom = false, escapeFormulas = true, maxDepth = 500 } = options;
  const records = values.map((value, index) => {
    const entries = entriesOf(Object(value).toJSON?.call?.(value) ?? value);
    if (entries) return options.flatten ? flattened(entries, Math.min(maxDepth, 1000)) : entries;
    throw new SundryError(
      "INVALID_INPUT",
      `Cannot write CSV: value ${index + 1} is not an object, so it has no column names.`,
      { reason: "cannot-encode" },
    );
  });
  const keys = new Set<string>();
  for (const entries of records) for (const [key] of entries) keys.add(key);
  const columns = new Map(Array.from(options.columns ?? keys, (name, index) => [name, index]));
  const absent = records.length > 0 ? [...columns.keys()].find((name) => !keys.has(name)) : undefined;
  if (absent !== undefined)
    warnings.add({
      reason: "nothing-matches",
      message: `No record has the column ${quote(absent)}.`,
      option: "columns",
    });
  paddingCheck(options)(
    records.reduce((count, entries) => count + Math.max(0, columns.size - entries.length), 0),
  );
  if (columns.size === 0) return "";

  let hasFormula = false;
  function cellText(value: unknown): string {
    if (value === null || value === undefined) return "";
    if (typeof value !== "string") {
      const json = encodeJson(value, { maxDepth });
      // A date or a URL is its text.
      return json[0] === '"' ? cellText(JSON.parse(json)) : json;
    }
    if (!escapeFormulas || !FORMULA.test(value)) return value;
    hasFormula = true;
    return `'${value}`;
  }

  const rows = [Array.from(columns.keys(), cellText)];
  for (const entries of records) {
    const cells: string[] = new Array(columns.size).fill("");
    for (const [key, value] of entries) if (columns.has(key)) cells[columns.get(key)!] = cellText(value);
    rows.push(cells);
  }
  const alsoQuoted = columns.size === 1 ? UNCLEAR_ALONE : EDGE_SPACE;
  let row = -1;
  // A row of empty cells would be read as a blank one, unless one of them is quoted.
  const quotes = (text: string, column: number) =>
    (column === 0 && !rows[++row]!.some(Boolean)) || alsoQuoted.test(text);
  const table = Papa.unparse(rows, { delimiter, newline, quotes });
  if (hasFormula)
    warnings.add({
      reason: "escaped-formula",
      message: "Put ' before text that a spreadsheet would run as a formula.",
      option: "escapeFormulas",
    });
  return (bom ? "\ufeff" : "") + table + newline;
}
