// Goes through the old and the new value together, to find what was removed and what has moved to another parent.
import { isPlainObject } from "../../value/is-plain-object.js";
import type { KeyPath } from "../../value/key-path.js";
import {
  type Collection,
  type Fields,
  fingerprint,
  haveSameOrder,
  isCollection,
  isSameInOrder,
  untagged,
} from "./compare.js";
import { findRenames } from "./match-entries.js";
import { matchItems } from "./match-items.js";
import type { Evidence } from "./pairing.js";

/** A key of an object, or an index of a list, with its value. */
export interface Entry {
  readonly holder: Collection;
  readonly key: string;
  readonly value: unknown;
  /** The entry around it, when that has gone or come as a whole. */
  readonly parent?: Entry | undefined;
}

export interface Differences {
  /** The old entries that have left their place, whether or not they have moved. */
  readonly gone: readonly Entry[];
  /** The old entry that each new entry has moved from. */
  readonly moves: ReadonlyMap<Entry, Entry>;
  /** The first object whose keys are in another order. */
  readonly reorderedAt: KeyPath | undefined;
}

export const entryOf = (holder: Collection, key: string | number, parent?: Entry): Entry => ({
  holder,
  key: String(key),
  value: (holder as Fields)[key],
  parent,
});

function entriesOf(value: unknown, parent?: Entry): Entry[] {
  const holder = untagged(value);
  return isCollection(holder) ? Object.keys(holder).map((key) => entryOf(holder, key, parent)) : [];
}

/** Entries and all within them, the outer ones first. */
function withInner(entries: readonly Entry[]): Entry[] {
  const all = [...entries];
  for (const entry of all) for (const inner of entriesOf(entry.value, entry)) all.push(inner);
  return all;
}

const isWithin = (entry: Entry | undefined, outer: { has(entry: Entry): boolean }): boolean =>
  entry !== undefined && (outer.has(entry) || isWithin(entry.parent, outer));

/** Whether two equal values under different keys are unlikely to be equal by chance. */
const isDistinctive = (value: unknown) =>
  typeof value === "string" ? value !== "" : entriesOf(value).length > 0;

export function findMoves(before: unknown, after: unknown, evidence: Evidence): Differences {
  const { history, hasSurvived } = evidence;
  const gone: Entry[] = [];
  /** The old entries that a value may have moved from: those that have gone, and those of a value that was replaced. */
  const vacated: Entry[] = [];
  const added: Entry[] = [];
  const moves = new Map<Entry, Entry>();
  const taken = new Set<Entry>();
  let reorderedAt: KeyPath | undefined;

  function compare(oldValue: unknown, newValue: unknown, path: KeyPath): void {
    const [old, next] = [untagged(oldValue), untagged(newValue)];
    if (isSameInOrder(old, next)) return;
    /** For each key of `next`, its key in `old`. */
    let oldKeyOf: (key: string) => string | undefined;
    if (Array.isArray(old) && Array.isArray(next)) {
      const origins = matchItems(old, next, evidence);
      oldKeyOf = (key) => origins[Number(key)]?.toString();
    } else if (isPlainObject(old) && isPlainObject(next)) {
      if (!haveSameOrder(old, next)) reorderedAt ??= path;
      const oldNames = new Map(Array.from(findRenames(old, next, evidence), ([from, to]) => [to, from]));
      oldKeyOf = (key) => (Object.hasOwn(old, key) ? key : oldNames.get(key));
    } else {
      for (const entry of entriesOf(old)) vacated.push(entry);
      for (const entry of entriesOf(next)) added.push(entry);
      return;
    }
    const kept = new Set<string | undefined>();
    for (const entry of entriesOf(next)) {
      const oldKey = oldKeyOf(entry.key);
      kept.add(oldKey);
      if (oldKey === undefined) added.push(entry);
      else
        compare((old as Fields)[oldKey], entry.value, [
          ...path,
          Array.isArray(next) ? Number(entry.key) : entry.key,
        ]);
    }
    for (const entry of entriesOf(old))
      if (!kept.has(entry.key)) {
        gone.push(entry);
        vacated.push(entry);
      }
  }

  function move(target: Entry, source: Entry | undefined): void {
    if (!source) return;
    moves.set(target, source);
    taken.add(source);
    compare(source.value, target.value, [target.key]);
  }

  compare(before, after, []);
  const sources: Entry[] = [];
  const targets: Entry[] = [];
  const byObject = new Map<unknown, Entry>();
  // A value that has moved may have changed too, and so adds to both lists.
  while (added.length > 0 && vacated.length + sources.length > 0) {
    for (const source of withInner(vacated.splice(0))) {
      sources.push(source);
      if (hasSurvived(source.value)) byObject.set(source.value, source);
    }
    for (const target of withInner(added.splice(0))) {
      targets.push(target);
      if (!isWithin(target, moves)) move(target, byObject.get(history.originOf(target.value)));
    }
  }

  // A scalar or a clone has no identity, and is known by its value.
  const byValue = new Map<string, Entry[]>();
  for (const source of [...sources, ...(targets.length > 0 ? withInner(vacated) : [])]) {
    const print = fingerprint(source.value);
    if (!hasSurvived(source.value) && !byValue.get(print)?.push(source)) byValue.set(print, [source]);
  }
  for (const target of targets) {
    if (isWithin(target, moves)) continue;
    // A new object that holds the same scalar as a removed one has not taken it from there.
    const mayBeSource = (source: Entry) =>
      !isWithin(source, taken) &&
      (!source.parent || !target.parent || history.originOf(target.holder) === source.holder);
    const equal = byValue.get(fingerprint(target.value)) ?? [];
    const [only] = equal.length === 1 && isDistinctive(target.value) ? equal.filter(mayBeSource) : [];
    move(target, only ?? equal.find((source) => source.key === target.key && mayBeSource(source)));
  }
  return { gone, moves, reorderedAt };
}
