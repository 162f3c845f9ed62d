// How alike two values are, for a change that has made copies and so left no identity to go by.
import { fingerprint, isCollection, untagged } from "./compare.js";

/** What stays of `actions/checkout@v4` or `numpy>=2` when its version changes. */
const NAME_BEFORE_VERSION = /^@?[^@<>=~^:\s]+(?=\s*[@<>=~^:])/;

/** People write first what names an item, so all up to its first scalar counts this many times. */
const WEIGHT_OF_START = 2;

/** What a value is recognised by, each with its weight: its scalars, and the keys of the objects within it. */
function traitsOf(root: unknown): Map<string, number> {
  const traits = new Map<string, number>();
  let weight = WEIGHT_OF_START;
  const add = (trait: string, share = 1) => traits.set(trait, traits.get(trait) ?? weight * share);
  function visit(given: unknown): void {
    const value = untagged(given);
    if (isCollection(value)) {
      for (const [key, item] of Object.entries(value)) {
        if (!Array.isArray(value) && isCollection(item)) add(`key ${key}`);
        visit(item);
      }
      return;
    }
    const name = typeof value === "string" && NAME_BEFORE_VERSION.exec(value)?.[0];
    add(fingerprint(value), name ? 0.5 : 1);
    if (name) add(`name ${name}`, 0.5);
    weight = 1;
  }
  visit(root);
  return traits;
}

export interface AlikePair {
  /** Indexes into the two lists that were compared. */
  readonly old: number;
  readonly next: number;
  /** The share of the old value's traits that the new value has, from 0 to 1. */
  readonly likeness: number;
}

/** From this likeness on, a value is taken for an old one even in another place. */
export const CLEARLY_ALIKE = 0.5;

/** Past this many pairs, nothing is compared. */
const MAX_PAIRS = 250_000;

/** The pairs that have a trait in common, the most alike first. A trait that many old values have counts for less. */
export function alikePairs(olds: readonly unknown[], news: readonly unknown[]): AlikePair[] {
  if (olds.length * news.length > MAX_PAIRS || olds.length * news.length === 0) return [];
  const [oldTraits, newTraits] = [olds.map(traitsOf), news.map(traitsOf)];
  const counts = new Map<string, number>();
  for (const traits of oldTraits)
    for (const trait of traits.keys()) counts.set(trait, (counts.get(trait) ?? 0) + 1);
  const pairs = oldTraits.flatMap((traits, old) => {
    const weighted = Array.from(traits, ([trait, weight]) => [trait, weight / counts.get(trait)!] as const);
    const total = weighted.reduce((sum, [, weight]) => sum + weight, 0);
    return newTraits.flatMap((others, next) => {
      const shared = weighted.reduce((sum, [trait, weight]) => sum + (others.has(trait) ? weight : 0), 0);
      return shared > 0 ? { old, next, likeness: shared / total } : [];
    });
  });
  return pairs.sort((a, b) => b.likeness - a.likeness || Math.abs(a.old - a.next) - Math.abs(b.old - b.next));
}
