import { fingerprint, isCollection, untagged } from "./compare.js";
import type { History, OldIndexes } from "./history.js";
import { type AlikePair, alikePairs } from "./likeness.js";

/** What is known of a change, for matching. */
export interface Evidence {
  readonly history: History;
  /** Whether an old object stands exactly once in the new value. It is then that object, wherever it stands. */
  hasSurvived(old: unknown): boolean;
}

/** Pairs new values with old ones, each at most once. The caller applies the rules, the surest first. */
export class Pairing {
  /** For each new value, the index of its old one. */
  readonly origins: OldIndexes;
  readonly #olds: readonly unknown[];
  readonly #news: readonly unknown[];
  readonly #evidence: Evidence;
  readonly #free: Set<number>;
  readonly #open: Set<number>;

  constructor(olds: readonly unknown[], news: readonly unknown[], evidence: Evidence) {
    [this.#olds, this.#news, this.#evidence] = [olds, news, evidence];
    this.origins = news.map(() => undefined);
    this.#free = new Set(olds.keys());
    this.#open = new Set(news.keys());
  }

  /** The new values that have no old one yet. */
  get open(): number[] {
    return [...this.#open];
  }

  pair(next: number, old: number | undefined): void {
    if (old === undefined || !this.#open.has(next) || !this.#free.delete(old)) return;
    this.#open.delete(next);
    this.origins[next] = old;
  }

  /** Takes an old value out of all further rules. */
  exclude(old: number): void {
    this.#free.delete(old);
  }

  /** Pairs each object with itself. An object that has moved in or out takes no part in further rules. */
  byIdentity(): void {
    const { history, hasSurvived } = this.#evidence;
    const indexOf = new Map<unknown, number>(
      this.#olds.flatMap((old, index) => (Object(old) === old ? [[old, index]] : [])),
    );
    for (const next of this.open) {
      const origin = history.originOf(this.#news[next]);
      this.pair(next, indexOf.get(origin));
      if (hasSurvived(origin)) this.#open.delete(next);
    }
    for (const old of this.#free) if (hasSurvived(this.#olds[old])) this.exclude(old);
  }

  /** Pairs equal values in their order. With `needsSameCount`, three equal values are not paired with two. */
  byValue(needsSameCount = false): void {
    if (this.#free.size === 0 || this.#open.size === 0) return;
    const groups = new Map<string, { olds: number[]; news: number[] }>();
    for (const old of this.#free) {
      const print = fingerprint(this.#olds[old]);
      if (!groups.get(print)?.olds.push(old)) groups.set(print, { olds: [old], news: [] });
    }
    for (const next of this.#open) groups.get(fingerprint(this.#news[next]))?.news.push(next);
    for (const { olds, news } of groups.values())
      if (!needsSameCount || olds.length === news.length)
        for (const [at, next] of news.entries()) this.pair(next, olds[at]);
  }

  /** Pairs a shallow copy such as `{ ...step, name }` with the old object whose inner objects it holds. */
  bySharedObjects(): void {
    const { history } = this.#evidence;
    const owners = new Map<unknown, number>();
    const objectsIn = (value: unknown) => Object.values(Object(untagged(value))).filter(isCollection);
    for (const old of this.#free) for (const inner of objectsIn(this.#olds[old])) owners.set(inner, old);
    for (const next of this.open)
      for (const inner of objectsIn(this.#news[next])) this.pair(next, owners.get(history.originOf(inner)));
  }

  /** Pairs values that are alike, as far as `accepts` allows. */
  byLikeness(accepts: (pair: AlikePair) => boolean): void {
    const [free, open] = [[...this.#free], this.open];
    const pairs = alikePairs(
      free.map((old) => this.#olds[old]),
      open.map((next) => this.#news[next]),
    );
    for (const pair of pairs) {
      const [old, next] = [free[pair.old]!, open[pair.next]!];
      if (this.#free.has(old) && this.#open.has(next) && accepts({ ...pair, old, next }))
        this.pair(next, old);
    }
  }
}
