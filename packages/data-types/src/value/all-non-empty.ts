import { isNothing } from "./is-nothing.js";

/**
 * True unless one of the values is nothing by `isNothing`.
 *
 * @example
 * ```ts
 * allNonEmpty("a", 0, []); // => false
 * ```
 */
export function allNonEmpty(...values: readonly unknown[]): boolean {
  return !values.some(isNothing);
}
