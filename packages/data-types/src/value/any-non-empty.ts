import { isNothing } from "./is-nothing.js";

/**
 * True when one of the values is something by `isNothing`.
 *
 * @example
 * ```ts
 * anyNonEmpty("", null, false); // => true
 * ```
 */
export function anyNonEmpty(...values: readonly unknown[]): boolean {
  return !values.every(isNothing);
}
