import { layoutOf, withLayout } from "./layout.js";

/** How the number at `key` was spelled, if that is not JavaScript's way and the number has not changed. */
export function numeralAt(holder: object, key: string | number): string | undefined {
  const numerals = layoutOf(holder)?.numerals;
  if (!numerals) return undefined;
  const value: unknown = Reflect.get(holder, key);
  if (typeof value !== "number") return undefined;
  const numeral = numerals.get(key) ?? (Array.isArray(holder) ? numerals.get(String(value)) : undefined);
  return numeral && Number(numeral) === value ? numeral : undefined;
}

/** Has a list remember the spellings of its items, which are given by index. */
export function withNumerals(list: unknown[], spellings: readonly (string | undefined)[]): unknown[] {
  if (!spellings.some(Boolean)) return list;
  const usual = new Map<unknown, string | undefined>();
  for (const [index, item] of list.entries())
    usual.set(item, usual.has(item) && usual.get(item) !== spellings[index] ? undefined : spellings[index]);
  const numerals = new Map<string | number, string>();
  for (const [index, spelling] of spellings.entries())
    if (spelling) numerals.set(usual.get(list[index]) ? String(list[index]) : index, spelling);
  return withLayout(list, { ...layoutOf(list), numerals });
}
