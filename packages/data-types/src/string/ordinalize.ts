import { expectArgument } from "../value/expect-argument.js";

/**
 * A whole number with its English ordinal ending.
 *
 * @throws `INVALID_INPUT` for anything but a whole number or its digits.
 * @example
 * ```ts
 * [1, 12, 23].map(ordinalize); // => ["1st", "12th", "23rd"]
 * ```
 */
export function ordinalize(value: number | bigint | string): string {
  const digits = typeof value === "object" ? "" : String(value);
  expectArgument(/^-?\d+$/.test(digits), "a whole number");
  const ending = digits.at(-2) === "1" ? undefined : ["th", "st", "nd", "rd"][Number(digits.at(-1))];
  return digits + (ending ?? "th");
}
