// RFC 4180, section 2.

import type { TextInput } from "@sundry/core";
import { invalidOption, optionsObject } from "@sundry/core/internal";
import { type DecodeOptions, encodeJson } from "@sundry/data-types";
import { lossWarnings } from "@sundry/data-types/internal";
import Papa from "papaparse";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { type PaddingOptions, paddingCheck } from "../conversion/padding.js";
import { checkDelimiter } from "../csv/settings/options.js";
import { readRecords } from "./read-records.js";

export interface JsonToCsvOptions extends DecodeOptions, PaddingOptions {
  /** One character. Default: a comma. */
  readonly delimiter?: string | undefined;
  /** Ends every row. Default: LF. */
  readonly newline?: "\n" | "\r\n" | undefined;
  /** Starts with a byte order mark, by which Excel knows UTF-8. Default: false. */
  readonly bom?: boolean | undefined;
  /** Puts `'` before a string that a spreadsheet would run. Default: true. */
  readonly escapeFormulas?: boolean | undefined;
}

const FORMULA = /^(?![-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$)[-+=@\t\r]/i;

/** Some readers trim a cell that has no quotes. */
const EDGE_SPACE = /^\s|\s$/;
/** With one column, no delimiter shows which one is in use, and an empty cell would be a blank line. */
const UNCLEAR_ALONE = /^\s|\s$|^$|[,;|\t]/;

/**
 * Converts an array of objects, one object, or JSON Lines to CSV. The header has every key, in first-seen order.
 * A missing value or `null` is an empty cell, and a nested value is JSON.
 *
 * @throws `INVALID_INPUT`, with `line` and `column` for bad JSON; `INVALID_OPTION`; `LIMIT_EXCEEDED` past
 * `maxDepth` (500) or `maxPaddedCells` (5,000,000).
 * @example
 * ```ts
 * jsonToCsv('[{"a": "=1+2"}, {"b": [1, 2]}]').content; // => "a,b\n'=1+2,\n,\"[1,2]\"\n"
 * ```
 */
export function jsonToCsv(source: TextInput, options?: JsonToCsvOptions): ConversionResult {
  const settings = optionsObject(options);
  const { delimiter = ",", newline = "\n", bom = false, escapeFormulas = true, maxDepth } = settings;
  checkDelimiter(delimiter);
  if (newline !== "\n" && newline !== "\r\n") throw invalidOption("newline", newline, '"\\n" or "\\r\\n"');
  const checkPadding = paddingCheck(settings);
  const json = readSource(source, options);
  const records = readRecords(json.text, settings);
  json.warnings.push(...lossWarnings(json.text));
  const columns = new Map<string, number>();
  for (const entries of records)
    for (const [key] of entries) if (!columns.has(key)) columns.set(key, columns.size);
  checkPadding(records.reduce((count, entries) => count + columns.size - entries.length, 0));

  let hasFormula = false;
  function cellText(value: unknown): string {
    if (typeof value !== "string") return value === null ? "" : encodeJson(value, { maxDepth });
    if (!escapeFormulas || !FORMULA.test(value)) return value;
    hasFormula = true;
    return `'${value}`;
  }

  return convert(json, "json", "csv", () => {
    if (columns.size === 0) return "";
    const rows = [Array.from(columns.keys(), cellText)];
    for (const entries of records) {
      const cells: string[] = new Array(columns.size).fill("");
      for (const [key, value] of entries) cells[columns.get(key)!] = cellText(value);
      rows.push(cells);
    }
    const alsoQuoted = columns.size === 1 ? UNCLEAR_ALONE : EDGE_SPACE;
    const table = Papa.unparse(rows, { delimiter, newline, quotes: (text: string) => alsoQuoted.test(text) });
    if (hasFormula) json.warnings.push("Put ' before text that a spreadsheet would run as a formula.");
    return (bom ? "\ufeff" : "") + table + newline;
  });
}
