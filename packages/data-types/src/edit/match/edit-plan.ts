import { type Collection, type Fields, haveSameOrder, isSame, isSameInOrder, valuesIn } from "./compare.js";
import { type Differences, type Entry, findMoves } from "./find-moves.js";
import type { History, OldIndexes } from "./history.js";
import { type EntryPlan, findRenames, inOrderOf, placeEntries } from "./match-entries.js";
import { matchItems } from "./match-items.js";
import type { Evidence } from "./pairing.js";

/** Answers, for every format, which old text each part of the new value continues. It knows values, and no text. */
export class EditPlan {
  readonly before: unknown;
  readonly after: unknown;
  readonly differences: Differences;
  readonly #evidence: Evidence;
  readonly #reorders: boolean;
  readonly #sources = new Map<Collection, Map<string, Entry>>();

  constructor(before: unknown, after: unknown, history: History, reorders: boolean) {
    [this.before, this.after, this.#reorders] = [before, after, reorders];
    const counts = new Map<unknown, number>();
    for (const value of valuesIn(after)) {
      const origin = history.originOf(value);
      if (origin) counts.set(origin, (counts.get(origin) ?? 0) + 1);
    }
    this.#evidence = { history, hasSurvived: (old) => counts.get(old) === 1 };
    this.differences = findMoves(before, after, this.#evidence);
    for (const [{ holder, key }, source] of this.differences.moves)
      this.#sources.set(holder, (this.#sources.get(holder) ?? new Map<string, Entry>()).set(key, source));
  }

  /** Has every moved value written anew, for a second try. */
  forgetMoves(): void {
    this.#sources.clear();
  }

  get hasMoves(): boolean {
    return this.#sources.size > 0;
  }

  /** The old entry that a new entry has moved from. */
  sourceOf(holder: Collection, key: string): Entry | undefined {
    return this.#sources.get(holder)?.get(key);
  }

  /** The old object that `value` is, unless the new value holds it twice. */
  originOf(value: unknown): object | undefined {
    const origin = this.#evidence.history.originOf(value);
    return this.#evidence.hasSurvived(origin) ? origin : undefined;
  }

  /** Whether the old value's text can stay as it is. */
  isUnchanged(before: unknown, after: unknown): boolean {
    return (this.#reorders ? isSameInOrder : isSame)(before, after);
  }

  items(before: readonly unknown[], after: readonly unknown[]): OldIndexes {
    return matchItems(before, after, this.#evidence);
  }

  renames(before: Fields, after: Fields): Map<string, string> {
    return findRenames(before, after, this.#evidence);
  }

  /** The entries to write. `keys` are those of the text, and `names` those that need an entry. */
  entries(
    keys: readonly (string | undefined)[],
    before: Fields,
    after: Fields,
    names = Object.keys(after),
  ): EntryPlan[] {
    const entries = placeEntries(keys, names, this.renames(before, after));
    const isEntry = ({ origin }: EntryPlan) => origin === undefined || keys[origin] !== undefined;
    return this.ordered(before, after, entries, (entry) => (isEntry(entry) ? entry.key : undefined));
  }

  /** With the option `reorder`, puts the items of an object in the new order of its keys. */
  ordered<Item>(
    before: Fields,
    after: Fields,
    items: Item[],
    keyOf: (item: Item) => string | undefined,
  ): Item[] {
    if (!this.#reorders) return items;
    const isRenamed = this.renames(before, after).size > 0;
    return isRenamed || !haveSameOrder(before, after) ? inOrderOf(after, items, keyOf) : items;
  }
}
