import { type Fields, hasOwnPlace, isCollection, untagged } from "./compare.js";
import { CLEARLY_ALIKE } from "./likeness.js";
import { type Evidence, Pairing } from "./pairing.js";

function depthOf(value: unknown): number {
  const holder = untagged(value);
  return isCollection(holder)
    ? Object.values(holder).reduce<number>((most, item) => Math.max(most, depthOf(item)), 0) + 1
    : 0;
}

/** The new name of each key that is renamed: a key that has gone, while another has come with its value. */
export function findRenames(before: Fields, after: Fields, evidence: Evidence): Map<string, string> {
  const gone = Object.keys(before).filter((key) => !Object.hasOwn(after, key));
  const added = Object.keys(after).filter((key) => !Object.hasOwn(before, key));
  if (gone.length === 0 || added.length === 0) return new Map();
  const [olds, news] = [gone.map((key) => before[key]), added.map((key) => after[key])];
  const pairing = new Pairing(olds, news, evidence);
  pairing.byIdentity();
  pairing.byValue(true);
  // A new parent around an old value is alike too, but deeper.
  const isLikeOld = (next: number, old: number) =>
    depthOf(olds[old]) > 0 && depthOf(olds[old]) === depthOf(news[next]);
  pairing.bySharedObjects();
  if (evidence.history.originOf(after) !== before)
    pairing.byLikeness(({ old, next, likeness }) => likeness >= CLEARLY_ALIKE && isLikeOld(next, old));
  return new Map(
    pairing.origins.flatMap((old, next) => (old === undefined ? [] : [[gone[old]!, added[next]!]])),
  );
}

/** An entry of the edited object. It has no `origin` when it is new, and another key than its origin when it is renamed. */
export interface EntryPlan {
  readonly key: string;
  readonly origin?: number;
}

/**
 * The entries to write, given the `keys` of the text. Those stay in their order, and a new key follows the key before it
 * in `names`. An `undefined` among `keys` is no entry of the object, and stays.
 */
export function placeEntries(
  keys: readonly (string | undefined)[],
  names: readonly string[],
  renames: ReadonlyMap<string, string>,
): EntryPlan[] {
  const wanted = new Set(names);
  const newKeys = keys.map((key) => (key === undefined ? key : (renames.get(key) ?? key)));
  const kept = new Set(newKeys);
  /** The new entries that follow each kept key, and under `undefined` those that come first. */
  const followers = new Map<string | undefined, EntryPlan[]>();
  let previous: string | undefined;
  let waiting: EntryPlan[] = [];
  for (const key of names.filter(hasOwnPlace)) {
    if (!kept.has(key)) waiting.push({ key });
    else {
      followers.set(previous, waiting);
      [previous, waiting] = [key, []];
    }
  }
  const lastIndexOf = new Map(newKeys.map((key, index) => [key, index]));
  const staying = newKeys.flatMap((key, origin): EntryPlan[] => {
    if (key === undefined) return [{ key: "", origin }];
    if (!wanted.has(key)) return [];
    return [{ key, origin }, ...((lastIndexOf.get(key) === origin && followers.get(key)) || [])];
  });
  const integers = names.filter((key) => !hasOwnPlace(key) && !kept.has(key)).map((key) => ({ key }));
  return [...(followers.get(undefined) ?? []), ...staying, ...waiting, ...integers];
}

/** Puts items in the order that their keys have in `after`. An item with no key, or with an integer key, keeps its index. */
export function inOrderOf<Item>(
  after: Fields,
  items: readonly Item[],
  keyOf: (item: Item) => string | undefined,
): Item[] {
  const ranks = new Map<string | undefined, number>(
    Object.keys(after)
      .filter(hasOwnPlace)
      .map((key, rank) => [key, rank]),
  );
  const rankOf = (item: Item) => ranks.get(keyOf(item));
  const sorted = items.filter((item) => rankOf(item) !== undefined).sort((a, b) => rankOf(a)! - rankOf(b)!);
  let next = 0;
  return items.map((item) => (rankOf(item) === undefined ? item : sorted[next++]!));
}
