import { expectArgument } from "../value/expect-argument.js";

/** The items of a list at any depth. Past 20 levels of types, it gives up. */
export type FlatItem<Value, Levels extends unknown[] = []> = Value extends readonly (infer Item)[]
  ? Levels["length"] extends 20
    ? unknown
    : FlatItem<Item, [...Levels, 0]>
  : Value;

/**
 * The items of nested lists, at any depth, in one list.
 *
 * @throws `INVALID_INPUT` for a list that contains itself.
 * @example
 * ```ts
 * flattenList([1, [2, [3, [4]]]]); // => [1, 2, 3, 4]
 * ```
 */
export function flattenList<Item>(list: readonly Item[]): FlatItem<Item>[] {
  expectArgument(Array.isArray(list), "a list");
  const flat: unknown[] = [];
  const stack = [{ list: list as readonly unknown[], index: 0 }];
  const open = new Set<unknown>([list]);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.index === top.list.length) {
      open.delete(stack.pop()!.list);
      continue;
    }
    const item = top.list[top.index++];
    if (Array.isArray(item)) {
      expectArgument(!open.has(item), "a list that does not contain itself");
      open.add(item);
      stack.push({ list: item, index: 0 });
    } else flat.push(item);
  }
  return flat as FlatItem<Item>[];
}
