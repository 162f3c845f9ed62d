import { MAX_DEPTH } from "../value/depth.js";
import { mergeValues } from "./merge-values.js";
import type { Merged } from "./merged.js";

/**
 * Merges values into a new one. Plain objects and Maps merge, arrays append and Sets unite. Otherwise the later
 * value wins, unless it is `undefined` or a whole argument is `null`. Other objects, such as dates, are shared
 * with the arguments.
 *
 * @throws `LIMIT_EXCEEDED` for a cycle, or past 500 levels.
 * @example
 * ```ts
 * deepMerge({ a: [1], b: { x: 1 } }, { a: [2], b: { y: 2 } }); // => { a: [1, 2], b: { x: 1, y: 2 } }
 * ```
 */
export function deepMerge<Values extends readonly unknown[]>(...values: Values): Merged<Values> {
  return mergeValues(values, true, MAX_DEPTH) as Merged<Values>;
}
