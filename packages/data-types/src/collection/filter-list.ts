import { expectArgument } from "../value/expect-argument.js";
import { layoutOf, withLayout } from "../value/layout.js";
import { numeralsIn, withNumerals } from "../value/numerals.js";

/**
 * The items for which the predicate holds. A type guard narrows the result.
 *
 * @example
 * ```ts
 * filterList([1, "a", 2], (item) => typeof item === "number"); // => [1, 2]
 * ```
 */
export function filterList<Item, Kept extends Item>(
  list: readonly Item[],
  predicate: (item: Item, index: number) => item is Kept,
): Kept[];
export function filterList<Item>(
  list: readonly Item[],
  predicate: (item: Item, index: number) => unknown,
): Item[];
export function filterList<Item>(
  list: readonly Item[],
  predicate: (item: Item, index: number) => unknown,
): Item[] {
  expectArgument(Array.isArray(list) && typeof predicate === "function", "a list and a function");
  const spellings = numeralsIn(list);
  const kept: (string | undefined)[] = [];
  const items = list.filter((item, index) => predicate(item, index) && kept.push(spellings[index]));
  return withNumerals(
    layoutOf(list) ? withLayout(items, { ...layoutOf(list), numerals: new Map() }) : items,
    kept,
  );
}
