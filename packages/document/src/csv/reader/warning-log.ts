import { SundryError } from "@sundry/core";
import type { CsvOptions } from "../settings/options.js";

export function csvError(line: number, problem: string, advice: string): SundryError {
  return new SundryError("INVALID_INPUT", `Cannot read the CSV: line ${line} ${problem}. ${advice}.`, {
    line,
  });
}

/** What each repair finds on a line, and what it does about it. */
const REPAIRS = {
  title: ["looks like a title", "the lines above the header were skipped (pass headerRow if that is wrong)"],
  renamed: ["has an empty or repeated column name", "such columns were renamed"],
  shortRow: ["has fewer cells than the header", "such rows were padded with empty cells"],
  longRow: [
    "has more cells than the header",
    "the extra cells were put in new columns (pass headerRow if the header is further down)",
  ],
  trailingDelimiter: ["ends with a spare delimiter", "such delimiters were ignored"],
  spacedQuote: ["has spaces around a quoted cell", "such spaces were dropped"],
  textAfterQuote: ["has text after a closing quote", "such cells were kept as typed, with their quotes"],
} as const;

/** Collects one warning for each kind of guess or repair. */
export class WarningLog {
  readonly warnings: string[] = [];
  readonly #options: CsvOptions;
  readonly #repaired = new Set<string>();

  constructor(options: CsvOptions) {
    this.#options = options;
  }

  warn(warning: string): void {
    const { onWarning } = this.#options;
    this.warnings.push(warning);
    onWarning?.(warning);
  }

  /** Records the first repair of its kind, or refuses it when strict. */
  repair(kind: keyof typeof REPAIRS, line: number): void {
    if (this.#repaired.has(kind)) return;
    this.#repaired.add(kind);
    const [problem, remedy] = REPAIRS[kind];
    if (this.#options.strict) {
      throw csvError(
        line,
        problem,
        `${kind === "title" ? "Pass headerRow" : "Correct it"}, or turn strict off`,
      );
    }
    this.warn(`Line ${line} ${problem}; ${remedy}.`);
  }
}
