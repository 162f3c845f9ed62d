import { quote } from "@sundry/core/internal";
import { detectDelimiter } from "./detect-delimiter.js";
import { type CsvOptions, isDelimiter } from "./options.js";
import { csvError, type RepairLog } from "./repair-log.js";
import { splitRows } from "./split-rows.js";

/** Excel's hint, which some exports quote or pad with delimiters. */
const SEPARATOR_LINE = /^("?)sep=(.)\1\2*(\r\n?|\n|$)/i;

/** Splitting at a control character that text does not hold keeps each line of one column whole. */
const UNIT_SEPARATOR = "\x1f";

const countLineEnds = (text: string) => text.match(/\r\n?|\n/g)?.length ?? 0;

export interface Rows {
  /** Every row but a `sep=` line, blank ones included. */
  readonly rows: string[][];
  readonly delimiter: string;
  /** The line on which a row starts. It counts from the top, so it is for messages only. */
  lineOf(index: number): number;
}

export function readRows(whole: string, options: CsvOptions, log: RepairLog): Rows {
  const hint = SEPARATOR_LINE.exec(whole);
  const hinted = isDelimiter(hint?.[2]) ? hint[2] : undefined;
  const text = hinted ? whole.slice(hint![0].length) : whole;
  const firstLine = hinted ? 2 : 1;

  const stated = options.delimiter ?? hinted;
  const { delimiter, rival } = stated
    ? { delimiter: stated, rival: undefined }
    : detectDelimiter(text, options.headerRow);
  if (delimiter && rival) {
    log.warn(
      `The rows split evenly at ${quote(rival)} too, and ${quote(delimiter)} was taken. Pass delimiter if that is wrong.`,
    );
  }

  const rows = splitRows(text, delimiter ?? UNIT_SEPARATOR, (fault, offset) => {
    const findLine = () => firstLine + countLineEnds(text.slice(0, offset));
    if (fault === "spaceBefore")
      return log.repair("has spaces before a quoted cell", "such spaces were dropped", findLine);
    if (fault === "textAfter")
      return log.repair("has text after a closing quote", "such cells were kept as typed", findLine);
    const problem = fault === "neverCloses" ? "never closes" : "does not close at the end of a cell";
    throw csvError(
      `has a quote that ${problem}`,
      findLine(),
      'Close it, and write a quote inside a cell as ""',
    );
  });
  if (!delimiter && /[\t;|,]/.test(text.replace(/"[^"]*"/g, ""))) {
    log.warn(
      "No delimiter splits the header, so the table was read as one column. Pass delimiter or headerRow if that is wrong.",
    );
  }
  const lineOf = (index: number) =>
    rows.slice(0, index).reduce((line, row) => line + 1 + countLineEnds(row.join()), firstLine);
  return { rows, delimiter: delimiter ?? ",", lineOf };
}
