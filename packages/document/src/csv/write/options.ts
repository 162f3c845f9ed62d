import { invalidOption, isRecord, type OptionNames } from "@sundry/core/internal";
import type { DepthOptions } from "@sundry/data-types";
import type { PaddingOptions } from "../../conversion/padding.js";
import { checkDelimiter } from "../settings/options.js";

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
  /**
   * `false` writes no header. An object has the title for each key that should not be its own title. For rows that are
   * arrays, a list has the titles. Default: the keys, and for arrays no header.
   */
  readonly header?: boolean | Readonly<Record<string, string>> | readonly string[] | undefined;
  /** The decimal mark of numbers. A spreadsheet that wants `,` also wants `delimiter: ";"`. Default: `.`. */
  readonly decimal?: "." | "," | undefined;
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
  header: "headers",
  decimal: "decimalSeparator",
});

export function checkValues({
  delimiter = ",",
  newline = "\n",
  columns = [],
  header = true,
  decimal = ".",
}: RecordsToCsvOptions): void {
  checkDelimiter(delimiter);
  if (newline !== "\n" && newline !== "\r\n") throw invalidOption("newline", newline, '"\\n" or "\\r\\n"');
  if (
    !Array.isArray(columns) ||
    new Set(columns.filter((name) => typeof name === "string")).size < columns.length
  )
    throw invalidOption("columns", columns, "a list of different names");
  if (decimal !== "." && decimal !== ",") throw invalidOption("decimal", decimal, '"." or ","');
  const isTitles =
    (isRecord(header) || Array.isArray(header)) &&
    Object.values(header).every((title) => typeof title === "string");
  if (typeof header !== "boolean" && !isTitles)
    throw invalidOption("header", header, "true, false, or an object or a list of titles");
}
