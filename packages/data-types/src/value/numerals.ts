import { layoutOf, withLayout } from "./layout.js";

/** How the number at `key` was spelled, if that is not JavaScript's way and the number has not changed. */
export function numeralAt(record: object, key: string): string | undefined {
  const numeral = layoutOf(record)?.numerals?.get(key);
  return numeral && Number(numeral) === Reflect.get(record, key) ? numeral : undefined;
}

/** For each item, a name that lasts when the items around it change. */
function namesOf(list: readonly unknown[]): string[] {
  const counts = new Map<unknown, number>();
  return list.map((item) => {
    counts.set(item, (counts.get(item) ?? 0) + 1);
    return typeof item === "number" ? `${item} ${counts.get(item)}` : "";
  });
}

/** The same for the items of a list, by index. It may be shorter than the list. */
export function numeralsIn(list: object): (string | undefined)[] {
  const numerals = layoutOf(list)?.numerals;
  return numerals ? namesOf(list as unknown[]).map((name) => numerals.get(name)) : [];
}

/** Has a list remember the spellings of its items, which are given by index. */
export function withNumerals<Item>(list: Item[], spellings: readonly (string | undefined)[]): Item[] {
  if (!spellings.some(Boolean)) return list;
  const named = namesOf(list).flatMap((name, index) =>
    spellings[index] ? [[name, spellings[index]] as const] : [],
  );
  return withLayout(list, { ...layoutOf(list), numerals: new Map(named) });
}
