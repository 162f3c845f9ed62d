/** Gives columns names that all differ: an empty one becomes `column_3`, and a repeat `name_2`. */
export class ColumnNames {
  /** The names so far. Widening only adds to them. */
  readonly list: string[] = [];
  readonly #written: readonly string[];
  /** A name that the file has is never given to another column, even one to its left. */
  readonly #taken: Set<string>;
  readonly #nextSuffix = new Map<string, number>();

  constructor(written: readonly string[]) {
    this.#written = written;
    this.#taken = new Set(written);
  }

  /** Names the first `count` columns. */
  widen(count: number): void {
    for (let index = this.list.length; index < count; index++) {
      const written = this.#written[index];
      const base = written || `column_${index + 1}`;
      let name = base;
      if (!written || this.#nextSuffix.has(base)) {
        let suffix = this.#nextSuffix.get(base) ?? 2;
        while (this.#taken.has(name)) name = `${base}_${suffix++}`;
        if (written) this.#nextSuffix.set(base, suffix);
      } else {
        this.#nextSuffix.set(base, 2);
      }
      this.#taken.add(name);
      this.list.push(name);
    }
  }
}
