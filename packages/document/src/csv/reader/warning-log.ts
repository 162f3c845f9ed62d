import type { Reason, SundryError } from "@sundry/core";
import { advised, advisedInBrackets, wordedError } from "@sundry/core/internal";
import type { Warnings } from "../../conversion/warnings.js";

export const csvError = (
  reason: Reason,
  option: string,
  line: number,
  problem: string,
  advice: string,
): SundryError =>
  wordedError("INVALID_INPUT", advised(`Cannot read the CSV: line ${line} ${problem}.`, `${advice}.`), {
    reason,
    option,
    line,
  });

/** What a repair finds on a line, what it does about it, and when to pass `headerRow` instead. */
type Repair = readonly [reason: Reason, problem: string, remedy: string, headerRowHelpsIf?: string];

const REPAIRS = {
  title: ["skipped-title", "looks like a title", "the lines above the header were skipped", "that is wrong"],
  renamed: ["renamed-column", "has an empty or repeated column name", "such columns were renamed"],
  shortRow: ["short-row", "has fewer cells than the header", "such rows were padded with empty cells"],
  longRow: [
    "long-row",
    "has more cells than the header",
    "the extra cells were put in new columns",
    "the header is further down",
  ],
  trailingDelimiter: ["spare-delimiter", "ends with a spare delimiter", "such delimiters were ignored"],
  spacedQuote: ["spaced-quote", "has spaces around a quoted cell", "such spaces were dropped"],
  textAfterQuote: [
    "text-after-quote",
    "has text after a closing quote",
    "such cells were kept as typed, with their quotes",
  ],
} as const satisfies Record<string, Repair>;

/** Gives one warning for each kind of guess or repair. */
export class WarningLog {
  readonly #warnings: Warnings;
  readonly #isStrict: boolean | undefined;
  readonly #repaired = new Set<string>();

  constructor(warnings: Warnings, isStrict: boolean | undefined) {
    this.#warnings = warnings;
    this.#isStrict = isStrict;
  }

  /** `guess` has no full stop. `cure` is what the advice says to pass, where that is more than `option`. */
  guess(reason: Reason, option: string, guess: string, line?: number, cure = option): void {
    this.#warnings.add({
      reason,
      ...advisedInBrackets(guess, `pass ${cure} if that is wrong`),
      option,
      line,
    });
  }

  /** Records the first repair of its kind, or refuses it when strict. */
  repair(kind: keyof typeof REPAIRS, line: number): void {
    if (this.#repaired.has(kind)) return;
    this.#repaired.add(kind);
    const [reason, problem, remedy, headerRowHelpsIf]: Repair = REPAIRS[kind];
    if (this.#isStrict) {
      const [option, advice] = kind === "title" ? ["headerRow", "Pass headerRow"] : ["strict", "Correct it"];
      throw csvError(reason, option, line, problem, `${advice}, or turn strict off`);
    }
    const text = `Line ${line} ${problem}; ${remedy}`;
    this.#warnings.add(
      headerRowHelpsIf
        ? {
            reason,
            ...advisedInBrackets(text, `pass headerRow if ${headerRowHelpsIf}`),
            option: "headerRow",
            line,
          }
        : { reason, message: `${text}.`, line },
    );
  }
}
