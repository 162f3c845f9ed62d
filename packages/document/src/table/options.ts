import type { DecodeTextOptions } from "@sundry/core";
import { invalidOption, optionsObject, resolveLimit } from "@sundry/core/internal";

/** Options of every function that reads CSV. */
export interface CsvOptions extends DecodeTextOptions {
  /** One character. Default: a `sep=` line's, or else detected among comma, semicolon, tab and bar. */
  readonly delimiter?: string | undefined;
  /** The header's row as a spreadsheet numbers it, from 1. Rows above it are skipped. Default: detected. */
  readonly headerRow?: number | undefined;
  /** Called once for each kind of guess or repair. */
  readonly onWarning?: ((warning: string) => void) | undefined;
  /** Turns every repair into an error. Default: false. */
  readonly strict?: boolean | undefined;
  /** The most cells, as rows times columns. Default: 50,000,000. */
  readonly maxCells?: number | undefined;
}

const MAX_CELLS = 50_000_000;

export function isDelimiter(value: unknown): value is string {
  return typeof value === "string" && /^[^"\r\n\ufeff]$/.test(value);
}

export function checkOptions(options: CsvOptions | undefined): CsvOptions & { readonly maxCells: number } {
  const { delimiter, headerRow, onWarning, strict, maxCells } = optionsObject(options);
  const check = (name: string, value: unknown, isValid: boolean, expected: string) => {
    if (value !== undefined && !isValid) throw invalidOption(name, value, expected);
  };
  check("delimiter", delimiter, isDelimiter(delimiter), "one character other than a quote or line end");
  check("headerRow", headerRow, Number.isInteger(headerRow) && headerRow! >= 1, "a row number from 1");
  check("onWarning", onWarning, typeof onWarning === "function", "a function");
  check("strict", strict, typeof strict === "boolean", "true or false");
  return { ...options, maxCells: resolveLimit("maxCells", maxCells, MAX_CELLS) };
}
