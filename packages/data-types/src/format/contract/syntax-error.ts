import type { SundryError, SundryErrorCode, SundryErrorDetails } from "@sundry/core";
import { advised, wordedError } from "@sundry/core/internal";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export function positionOf(text: string, offset: number, linesBefore = 0): Position {
  const before = text.slice(0, offset);
  const lines = before.split(/\r\n?|\n/);
  return { line: linesBefore + lines.length, column: lines.at(-1)!.length + 1 };
}

/** What a syntax error has beside its problem. `advice` is a sentence that names a function. */
export interface Fault extends Pick<SundryErrorDetails, "reason" | "cause"> {
  readonly code?: SundryErrorCode | undefined;
  readonly advice?: string;
}

/** `problem` is a clause with no full stop: `a value is missing`. */
export function syntaxError(
  format: string,
  { line, column }: Position,
  problem: string,
  {
    code = "INVALID_INPUT",
    reason = code === "UNSUPPORTED" ? "unsupported-feature" : "syntax-error",
    advice,
    cause,
  }: Fault = {},
): SundryError {
  const text = `Cannot read ${format} at line ${line}, column ${column}: ${problem}.`;
  return wordedError(code, advised(text, advice), { reason, line, column, cause });
}
