import { isNothing } from "./is-nothing.js";

/**
 * The first value that is something by `isNothing`, or `undefined`.
 *
 * @example
 * ```ts
 * firstNonEmpty(null, "", 0, "a"); // => 0
 * ```
 */
export function firstNonEmpty<Values extends readonly unknown[]>(
  ...values: Values
): NonNullable<Values[number]> | undefined {
  return values.find((value) => !isNothing(value)) as NonNullable<Values[number]> | undefined;
}
