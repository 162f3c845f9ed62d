import { SundryError } from "@sundry/core";
import type { CsvOptions } from "./options.js";

export function csvError(problem: string, line: number, advice: string): SundryError {
  return new SundryError("INVALID_INPUT", `Cannot read the CSV: line ${line} ${problem}. ${advice}.`, {
    line,
  });
}

/** Collects one warning for each kind of guess or repair. */
export class RepairLog {
  readonly warnings: string[] = [];
  readonly #options: CsvOptions;
  readonly #seen = new Set<string>();

  constructor(options: CsvOptions) {
    this.#options = options;
  }

  warn(warning: string): void {
    this.warnings.push(warning);
    this.#options.onWarning?.(warning);
  }

  /** Records a repair, or refuses it when strict. The line is worked out only for the first of its kind. */
  repair(problem: string, remedy: string, findLine: () => number): void {
    if (this.#seen.has(problem)) return;
    this.#seen.add(problem);
    if (this.#options.strict) throw csvError(problem, findLine(), "Correct it, or turn strict off");
    this.warn(`Line ${findLine()} ${problem}; ${remedy}.`);
  }
}
