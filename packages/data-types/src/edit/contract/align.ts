// Which old item or entry each new one continues, so that it keeps its text.
import { isPlainObject } from "../../value/is-plain-object.js";
import { numeralAt } from "../../value/numerals.js";
import { type Fields, fingerprint, isCollection, isSame } from "./compare.js";

/** Past this many pairs, changed items are matched by their place alone. */
const MAX_PAIRS = 250_000;

/** Fields that tell which item it is count for more than those that many items share. */
const NAMING_KEY = /^(?:name|id|key|path|uses|kind|metadata|\0labels)$/;

/** What stays of `actions/checkout@v4` or `numpy>=2` when its version changes. */
const stemOf = (value: unknown) =>
  typeof value === "string" ? /^@?[^@<>=~^:\s]+(?=\s*[@<>=~^:])/.exec(value)?.[0] : undefined;

/** Items that have different names are different items, whatever else they share. */
const areNamedApart = (a: unknown, b: unknown) =>
  isPlainObject(a) &&
  isPlainObject(b) &&
  ["name", "id"].some((key) => key in a && key in b && !isSame(a[key], b[key]));

/** The leaves of a collection, two levels deep, each with its weight. */
function traitsOf(item: unknown): Map<string, number> {
  const traits = new Map<string, number>(stemOf(item) ? [[stemOf(item)!, 1]] : []);
  for (const [key, value] of isCollection(item) ? Object.entries(item) : []) {
    const [name, weight] = [Array.isArray(item) ? "" : key, NAMING_KEY.test(key) ? 8 : 1];
    traits.set(`${name} ${fingerprint(value)}`, weight);
    if (stemOf(value)) traits.set(`${name} ~${stemOf(value)}`, weight / 2);
    for (const [inner, leaf] of isPlainObject(value) ? Object.entries(value) : [])
      traits.set(`${name}.${inner} ${fingerprint(leaf)}`, NAMING_KEY.test(inner) ? weight : 0.5);
  }
  return traits;
}

/** Pairs of an old and a new index whose items have something in common, the most alike first. */
function alikePairs(olds: number[], news: number[], before: readonly unknown[], after: readonly unknown[]) {
  if (olds.length * news.length > MAX_PAIRS) return [];
  const oldTraits = olds.map((index) => traitsOf(before[index]));
  return news
    .flatMap((index, newPlace) => {
      const traits = [...traitsOf(after[index])];
      return olds.flatMap((old, oldPlace) => {
        const score = traits.reduce(
          (sum, [trait, weight]) => sum + (oldTraits[oldPlace]!.has(trait) ? weight : 0),
          0,
        );
        return score > 0 && !areNamedApart(before[old], after[index])
          ? { old, index, score, distance: Math.abs(oldPlace - newPlace) }
          : [];
      });
    })
    .sort((a, b) => b.score - a.score || a.distance - b.distance);
}

/** For each item of `after`, its index in `before`, or `undefined` for a new one. */
export function alignItems(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const origins: (number | undefined)[] = after.map(() => undefined);
  const free = new Set(before.keys());
  const pair = (index: number, old: number | undefined) => {
    if (old !== undefined && origins[index] === undefined && free.delete(old)) origins[index] = old;
  };
  const open = () => [...origins.keys()].filter((index) => origins[index] === undefined);

  const shorter = Math.min(before.length, after.length);
  let first = 0;
  for (; first < shorter && isSame(before[first], after[first]); first++) pair(first, first);
  for (let back = 1; back <= shorter - first && isSame(before.at(-back), after.at(-back)); back++)
    pair(after.length - back, before.length - back);
  if (before.length === after.length)
    for (const index of open()) if (isSame(before[index], after[index])) pair(index, index);

  const equals = new Map<string, number[]>();
  for (const old of [...free].reverse()) {
    const print = fingerprint(before[old]);
    if (!equals.get(print)?.push(old)) equals.set(print, [old]);
  }
  for (const index of open()) pair(index, equals.get(fingerprint(after[index]))?.pop());
  for (const { old, index } of alikePairs([...free], open(), before, after)) pair(index, old);
  for (const index of open()) pair(index, index === 0 ? 0 : (origins[index - 1] ?? Number.NaN) + 1);
  return origins;
}

/** An entry of the edited object. It has no `origin` when it is new, and another key than that when it is renamed. */
export interface EntryPlan {
  readonly key: string;
  readonly origin?: number;
}

/** A key that goes while another comes with its value, where writing that value anew would lose something. */
function findRenames(gone: string[], added: string[], before: Fields, after: Fields): Map<string, string> {
  const holdsMore = (key: string) =>
    isCollection(before[key]) ? Object.keys(before[key]).length > 0 : numeralAt(before, key);
  const byValue = new Map(added.map((key) => [gone.length > 0 ? fingerprint(after[key]) : "", key]));
  const renames = new Map<string, string>();
  for (const key of gone.filter(holdsMore)) {
    const print = fingerprint(before[key]);
    if (byValue.has(print)) renames.set(key, byValue.get(print)!);
    byValue.delete(print);
  }
  // One that changes a little as it is renamed is told only where there is no other choice.
  const [old, next] = [before[gone[0]!], after[added[0]!]];
  if (gone.length === 1 && added.length === 1 && isPlainObject(old) && isPlainObject(next)) {
    const shared = Object.keys(old).filter((key) => isSame(old[key], next[key])).length;
    if (shared > 0 && shared * 2 >= Math.max(Object.keys(old).length, Object.keys(next).length))
      renames.set(gone[0]!, added[0]!);
  }
  return renames;
}

/**
 * The entries to write, given the `keys` of the text in its order. Those stay in that order, and a new one follows the
 * key before it in `after`. An `undefined` among `keys` is no entry of the object, and stays.
 */
export function alignEntries(
  keys: readonly (string | undefined)[],
  before: Fields,
  after: Fields,
): EntryPlan[] {
  const written = new Set(keys);
  const names = Object.keys(after);
  const renames = findRenames(
    keys.filter((key): key is string => key !== undefined && !Object.hasOwn(after, key)),
    names.filter((key) => !written.has(key)),
    before,
    after,
  );
  const kept = new Set([...keys, ...renames.values()]);
  // JavaScript lists integer keys first, which says nothing of where they should go.
  const isOrdered = (key: string) => !/^\d+$/.test(key);
  const followers = new Map<string | undefined, EntryPlan[]>();
  let [previous, waiting]: [string | undefined, EntryPlan[]] = [undefined, []];
  for (const key of names.filter(isOrdered)) {
    if (!kept.has(key)) waiting.push({ key });
    else {
      followers.set(previous, waiting);
      [previous, waiting] = [key, []];
    }
  }
  const last = new Map(keys.map((key, index) => [key, index]));
  const staying = keys.flatMap((old, origin): EntryPlan[] => {
    if (old === undefined) return [{ key: "", origin }];
    const key = renames.get(old) ?? old;
    if (!Object.hasOwn(after, key)) return [];
    return [{ key, origin }, ...((last.get(old) === origin && followers.get(key)) || [])];
  });
  const integers = names.filter((key) => !isOrdered(key) && !kept.has(key)).map((key) => ({ key }));
  return [...(followers.get(undefined) ?? []), ...staying, ...waiting, ...integers];
}
