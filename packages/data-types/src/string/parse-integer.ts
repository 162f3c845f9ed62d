import { invalidArgument } from "@sundry/core/internal";

/**
 * Reads decimal digits with an optional sign, and nothing else.
 *
 * @throws `INVALID_INPUT` for any other text, and for an integer beyond 2^53, which a number would change.
 * @example
 * ```ts
 * parseInteger("-42"); // => -42
 * ```
 */
export function parseInteger(text: string): number {
  if (typeof text !== "string" || !/^[-+]?\d+$/.test(text)) throw invalidArgument(text, "an integer");
  if (!Number.isSafeInteger(Number(text))) throw invalidArgument(text, "an integer below 2^53");
  return Number(text) || 0;
}
