import { SundryError, type SundryErrorCode } from "@sundry/core";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export function positionOf(text: string, offset: number): Position {
  const before = text.slice(0, offset);
  const lines = before.split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** `problem` is a clause with no full stop: `a value is missing`. */
export function syntaxError(
  format: string,
  { line, column }: Position,
  problem: string,
  cause?: unknown,
  code: SundryErrorCode = "INVALID_INPUT",
): SundryError {
  const message = `Cannot read ${format} at line ${line}, column ${column}: ${problem}.`;
  return new SundryError(code, message, { line, column, cause });
}
