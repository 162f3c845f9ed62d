import { invalidOption } from "../error/invalid-option.js";
import { SundryError, type SundryErrorDetails } from "../error/sundry-error.js";

/** Checks the value of a limit option: a whole number from 0, or `Infinity` to turn the limit off. */
export function resolveLimit(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  throw invalidOption(name, value, "a whole number from 0, or Infinity");
}

/** The error for input past a limit. `problem` is a sentence without its end: `The archive is too large`. */
export function limitExceeded(
  problem: string,
  option: string,
  limit: number,
  details?: SundryErrorDetails,
): SundryError {
  return new SundryError(
    "LIMIT_EXCEEDED",
    `${problem}: ${option} is ${limit}. Raise ${option} if you trust the input.`,
    { ...details, reason: "over-limit", option, problem: `${problem}: the limit is ${limit}.` },
  );
}
