// Gives a schema `3.10` as text where it refuses the number. Only the schema knows what it takes, so it is asked again.
// Each refused value has a search of its own, and one run of the schema serves the next step of all searches.
import type { KeyPath } from "../../value/key-path.js";
import { findEntry, type Place } from "../places/place.js";
import { pathId, type Refusal } from "./refusal.js";
import { type Choice, choicesFor, type FindScalar, type PlainScalar } from "./text-choices.js";

/** What the schema made of the data, with some scalars as text. */
export type Verdict<Output> =
  { readonly value: Output; readonly refusals?: undefined } | { readonly refusals: readonly Refusal[] };

/** Yields a choice to try, and is told what the schema then refuses. It returns the choice that was taken, or `[]`. */
type Search = Generator<Choice, Choice, readonly Refusal[]>;

/** The most choices that a search tries only because they join two that failed. */
const MAX_MIXED_CHOICES = 64;

/** A choice up to this size is checked for scalars that it does not need, with one run for each. */
const MAX_CHECKED_SIZE = 32;

function* withoutNeedless(choice: Choice): Search {
  let needed = choice;
  for (const scalar of choice.length > MAX_CHECKED_SIZE ? [] : choice) {
    const rest = needed.filter((other) => other !== scalar);
    if (rest.length > 0 && (yield rest).length === 0) needed = rest;
  }
  return needed;
}

/** Tries the smallest choices first. A failed choice may bring further refusals to light, and then grows by their cure. */
function* search(first: readonly Choice[], find: FindScalar): Search {
  const named = new Set(first.flat());
  const [waiting, mixed] = [[...first], [] as Choice[]];
  const tried = new Set<string>();
  let mixedCount = 0;
  while (waiting.length + mixed.length > 0) {
    const choice = waiting.sort((a, b) => a.length - b.length).shift() ?? mixed.shift()!;
    const id = choice
      .map(({ path }) => pathId(path))
      .sort()
      .join();
    if (tried.has(id)) continue;
    tried.add(id);
    const refusals = yield choice;
    if (refusals.length === 0) return yield* withoutNeedless(choice);
    const chosen = new Set<PlainScalar | undefined>(choice);
    const additions = choicesFor(refusals, (path) => (chosen.has(find(path)) ? undefined : find(path)));
    for (const more of additions)
      if (more.some((scalar) => !named.has(scalar))) waiting.push([...choice, ...more]);
      else if (mixedCount++ < MAX_MIXED_CHOICES) mixed.push([...choice, ...more]);
    for (const scalar of additions.flat()) named.add(scalar);
  }
  return [];
}

/** Sorts refusals by the outermost of the paths that holds each. Of a union above them all, its members' refusals count. */
function groupByHolder(refusals: readonly Refusal[], holders: ReadonlySet<string>): Map<string, Refusal[]> {
  const groups = new Map<string, Refusal[]>();
  function add(refusal: Refusal): void {
    for (let length = 0; length <= refusal.path.length; length++) {
      const id = pathId(refusal.path.slice(0, length));
      if (!holders.has(id)) continue;
      if (!groups.has(id)) groups.set(id, []);
      groups.get(id)!.push(refusal);
      return;
    }
    refusal.members.flat().forEach(add);
  }
  refusals.forEach(add);
  return groups;
}

/** Finds the fewest scalars that a schema needs as text. */
export class TextRetry<Output> {
  /** The scalars that the schema refused, and took as text. */
  readonly taken = new Set<PlainScalar>();
  readonly #scalars = new Map<string, PlainScalar>();
  readonly #root: Place;
  readonly #validate: (asText: Iterable<PlainScalar>) => Verdict<Output>;
  #runsLeft: number;

  /** After `maxRuns` runs of the schema, what is still refused stays refused. */
  constructor(root: Place, validate: (asText: Iterable<PlainScalar>) => Verdict<Output>, maxRuns: number) {
    this.#root = root;
    this.#validate = validate;
    this.#runsLeft = maxRuns;
  }

  /** A check may run only once the types are right, so a cure can bring new refusals, which get their turn. */
  run(refusals: readonly Refusal[]): Verdict<Output> {
    let verdict: Verdict<Output> = { refusals };
    while (
      verdict.refusals &&
      (this.#runSearches(this.#searchesOfRefused(verdict.refusals)) ||
        this.#runSearches(this.#searchesOfSiblings(verdict.refusals)))
    )
      verdict = this.#validate(this.taken);
    return verdict;
  }

  readonly #find: FindScalar = (path) => {
    const { place, isExact } = findEntry(this.#root, path);
    if (!isExact || place.written === undefined) return undefined;
    const id = pathId(path);
    if (!this.#scalars.has(id)) this.#scalars.set(id, { path, written: place.written });
    const scalar = this.#scalars.get(id)!;
    return this.taken.has(scalar) ? undefined : scalar;
  };

  #searchesOfRefused(refusals: readonly Refusal[]): Map<string, Search> {
    const curable = refusals.filter((refusal) => choicesFor([refusal], this.#find).length > 0);
    const groups = groupByHolder(curable, new Set(curable.map(({ path }) => pathId(path))));
    return new Map(
      Array.from(groups, ([id, group]) => [id, search(choicesFor(group, this.#find), this.#find)]),
    );
  }

  /** arktype picks the member of a union by the type of one value, and then reports only on that member. */
  #searchesOfSiblings(refusals: readonly Refusal[]): Map<string, Search> {
    const parents = new Map<string, KeyPath>();
    for (const { path, mayDependOnSibling } of refusals)
      if (mayDependOnSibling && typeof path.at(-1) === "string")
        parents.set(pathId(path.slice(0, -1)), path.slice(0, -1));
    return new Map(
      Array.from(parents, ([id, parent]) => {
        const keys = [...(findEntry(this.#root, parent).place.entries?.keys() ?? [])];
        const siblings = keys.flatMap((key) => this.#find([...parent, key]) ?? []);
        return [
          id,
          search(
            siblings.map((scalar) => [scalar]),
            this.#find,
          ),
        ];
      }),
    );
  }

  /** Returns whether any scalar was taken as text. */
  #runSearches(searches: Map<string, Search>): boolean {
    const before = this.taken.size;
    let refused = new Map<string, Refusal[]>();
    for (; this.#runsLeft > 0; this.#runsLeft--) {
      const trial: Choice[] = [];
      for (const [id, steps] of searches) {
        const { done, value: choice } = steps.next(refused.get(id) ?? []);
        if (!done) trial.push(choice);
        else if (searches.delete(id)) for (const scalar of choice) this.taken.add(scalar);
      }
      if (searches.size === 0) break;
      const { refusals = [] } = this.#validate([...this.taken, ...trial.flat()]);
      refused = groupByHolder(refusals, new Set(searches.keys()));
    }
    return this.taken.size > before;
  }
}
