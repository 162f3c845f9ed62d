import type { Diagnostic } from "@sundry/core";
import { layoutOf, withLayout } from "./layout.js";

/** How the value at `key` was spelled, if that is not the encoder's way and the value has not changed. */
export function numeralAt(record: object, key: string): string | undefined {
  const numeral = layoutOf(record)?.numerals?.get(key);
  if (!numeral) return undefined;
  const value: unknown = Reflect.get(record, key);
  return (typeof value === "string" ? numeral === `:${value}` : Number(numeral) === value)
    ? numeral
    : undefined;
}

/** For each item, a name that lasts when the items around it change. */
function namesOf(list: readonly unknown[]): string[] {
  const counts = new Map<unknown, number>();
  return list.map((item) => {
    counts.set(item, (counts.get(item) ?? 0) + 1);
    return typeof item === "number" || typeof item === "string"
      ? `${typeof item} ${item} ${counts.get(item)}`
      : "";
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

/** A number that the list spells in two ways, as `3.1` and `3.10`, with both. Once items move, which is which is lost. */
export function twoSpellings(list: readonly unknown[]): Diagnostic | undefined {
  const spellings = numeralsIn(list);
  const seen = new Map<unknown, string>();
  for (const [index, item] of spellings.length > 0 ? list.entries() : []) {
    if (typeof item !== "number") continue;
    const spelling = spellings[index] ?? String(item);
    if ((seen.get(item) ?? spelling) !== spelling)
      return {
        reason: "two-spellings",
        message: `A list holds both ${seen.get(item)} and ${spelling}, which are one number. If they are text, quote them.`,
      };
    seen.set(item, spelling);
  }
  return undefined;
}

/** Has a list or object remember how to spell the number at `key`. */
export function rememberSpelling(holder: object, key: string, spelling: string): void {
  if (Array.isArray(holder)) withNumerals(holder, Object.assign(numeralsIn(holder), { [key]: spelling }));
  else {
    const layout = layoutOf(holder);
    withLayout(holder, { ...layout, numerals: new Map(layout?.numerals).set(key, spelling) });
  }
}
