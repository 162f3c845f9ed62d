import { isSame } from "./compare.js";
import type { OldIndexes } from "./history.js";
import { CLEARLY_ALIKE } from "./likeness.js";
import { type Evidence, Pairing } from "./pairing.js";

/** Pairs the equal items at the start and at the end, which tells equal items apart by their place. */
function pairEqualEnds(pairing: Pairing, before: readonly unknown[], after: readonly unknown[]): void {
  const shorter = Math.min(before.length, after.length);
  let first = 0;
  for (; first < shorter && isSame(before[first], after[first]); first++) pairing.pair(first, first);
  for (let back = 1; back <= shorter - first && isSame(before.at(-back), after.at(-back)); back++)
    pairing.pair(after.length - back, before.length - back);
}

/** Whether an old item would stand between the same neighbours as before. */
function keepsOrder(origins: OldIndexes, next: number, old: number): boolean {
  const above = origins.findLast((origin, index) => index < next && origin !== undefined) ?? -1;
  const below = origins.find((origin, index) => index > next && origin !== undefined) ?? Infinity;
  return above < old && old < below;
}

/** For each item of `after`, the index of the item in `before` whose text and comments it keeps. */
export function matchItems(
  before: readonly unknown[],
  after: readonly unknown[],
  evidence: Evidence,
): OldIndexes {
  const { history } = evidence;
  const pairing = new Pairing(before, after, evidence);
  const recorded = history.oldIndexesOf(after, before);
  const oldIndexOf = (next: number) =>
    recorded ? recorded[next] : before.length === after.length ? next : undefined;

  // An object that stands twice continues its old item where it has not moved.
  for (const next of pairing.open)
    if (recorded && history.originOf(after[next]) === (before[recorded[next] ?? -1] ?? null))
      pairing.pair(next, recorded[next]);
  pairing.byIdentity();
  if (!recorded) pairEqualEnds(pairing, before, after);
  for (const next of pairing.open)
    if (isSame(before[oldIndexOf(next) ?? -1], after[next])) pairing.pair(next, oldIndexOf(next));
  pairing.byValue();
  pairing.bySharedObjects();

  if (recorded) {
    // What is left was assigned to, or else removed and added.
    for (const next of pairing.open) pairing.pair(next, recorded[next]);
    return pairing.origins;
  }
  for (const old of before.keys()) if (history.wasFilteredOut(before, old)) pairing.exclude(old);
  pairing.byLikeness(
    ({ old, next, likeness }) => likeness >= CLEARLY_ALIKE || keepsOrder(pairing.origins, next, old),
  );
  // What is left takes the place of the old item that followed its neighbour.
  for (const next of pairing.open)
    pairing.pair(next, next === 0 ? 0 : (pairing.origins[next - 1] ?? Number.NaN) + 1);
  return pairing.origins;
}
