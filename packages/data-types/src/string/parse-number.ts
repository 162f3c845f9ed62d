import { invalidArgument } from "@sundry/core/internal";
import { parseInteger } from "./parse-integer.js";

/**
 * Reads a decimal number with an optional sign and exponent, and nothing else.
 *
 * @throws `INVALID_INPUT` for any other text, for a number too large to hold, and for an integer beyond 2^53.
 * @example
 * ```ts
 * parseNumber("1.5e3"); // => 1500
 * ```
 */
export function parseNumber(text: string): number {
  const isDecimal = typeof text === "string" && /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text);
  if (!isDecimal || !Number.isFinite(Number(text))) throw invalidArgument(text, "a number");
  return /[.e]/i.test(text) ? Number(text) : parseInteger(text);
}
