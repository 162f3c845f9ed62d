// What a change did to its argument, beyond the values that it left: which old object each new one is, and which items
// it took out of a list. `list[1] = x` and `list.pop(); list.push(x)` leave the same list, but only the first keeps the
// item's comment.
import { YamlTagged } from "../../value/yaml-tagged.js";
import { type Fields, isCollection } from "./compare.js";

/** For each index of a list, the index that its item had before the change. An item that was added has none. */
export type OldIndexes = (number | undefined)[];

const added = (items: readonly unknown[]): OldIndexes => items.map(() => undefined);

/** Each method that moves items, and the same move for their old indexes. */
const MOVES: Readonly<Record<string, (indexes: OldIndexes, args: unknown[]) => unknown>> = {
  push: (indexes, items) => indexes.push(...added(items)),
  unshift: (indexes, items) => indexes.unshift(...added(items)),
  pop: (indexes) => indexes.pop(),
  shift: (indexes) => indexes.shift(),
  reverse: (indexes) => indexes.reverse(),
  // To splice one item in for one is to replace it, as `list[1] = x` does.
  splice: (indexes, args) =>
    (args.length === 3 && args[1] === 1 && Number(args[0]) < indexes.length) ||
    Reflect.apply(Array.prototype.splice, indexes, [...args.slice(0, 2), ...added(args.slice(2))]),
};

const WATCHED_METHODS = [...Object.keys(MOVES), "sort", "filter"];

export class History {
  /** The object of the old value that each object continues. */
  readonly #origins = new Map<unknown, object>();
  readonly #oldIndexes = new Map<unknown, OldIndexes>();
  /** For each list of the old value, the items that a call of `filter` has left out. */
  readonly #filteredOut = new Map<unknown, Set<number>>();

  originOf(value: unknown): object | undefined {
    return this.#origins.get(value);
  }

  /** Present when `after` is the list `before`, changed in place. */
  oldIndexesOf(after: readonly unknown[], before: readonly unknown[]): OldIndexes | undefined {
    return this.originOf(after) === before ? this.#oldIndexes.get(after) : undefined;
  }

  wasFilteredOut(before: readonly unknown[], index: number): boolean {
    return this.#filteredOut.get(before)?.has(index) ?? false;
  }

  /** Says that `value` continues an old object. */
  setOrigin<Value extends object>(value: Value, origin: object, oldIndexes?: OldIndexes): Value {
    this.#origins.set(value, origin);
    if (oldIndexes) this.#oldIndexes.set(value, oldIndexes);
    return value;
  }

  /** Gives a copy the history of its source. `picked` has the source's index of each item, where the lists differ. */
  inherit<Value extends object>(copy: Value, source: unknown, picked?: readonly number[]): Value {
    const [origin, indexes] = [this.originOf(source), this.#oldIndexes.get(source)];
    return origin
      ? this.setOrigin(copy, origin, picked && indexes ? picked.map((at) => indexes[at]) : indexes)
      : copy;
  }

  #call(method: string, list: unknown[], args: unknown[]): unknown {
    const indexes = this.#oldIndexes.get(list) ?? [];
    // An assignment to `length` calls no method.
    indexes.length = list.length;
    const items = MOVES[method] ? [] : [...list];
    const result = Reflect.apply(Reflect.get(Array.prototype, method), list, args);
    MOVES[method]?.(indexes, args);
    if (method === "sort") {
      const queues = new Map<unknown, OldIndexes>(items.map((item) => [item, []]));
      for (let at = items.length - 1; at >= 0; at--) queues.get(items[at])!.push(indexes[at]);
      for (const [at, item] of list.entries()) indexes[at] = queues.get(item)?.pop();
    } else if (method === "filter") {
      const kept = new Set(result as unknown[]);
      const leftOut = items.flatMap((item, at) => (kept.has(item) ? [] : (indexes[at] ?? [])));
      this.#filteredOut.set(this.originOf(list), new Set(leftOut));
    }
    return result;
  }

  /**
   * Runs `change` on `draft`, which is a copy of `before`, and records what it does. Meanwhile each list has methods of its
   * own, which are not enumerable. A Proxy would see more, but `structuredClone` refuses one.
   */
  record<Result>(draft: unknown, before: unknown, change: () => Result): Result {
    const history = this;
    const methods: PropertyDescriptorMap = {};
    for (const method of WATCHED_METHODS) {
      function value(this: unknown[], ...args: unknown[]): unknown {
        return history.#call(method, this, args);
      }
      methods[method] = { value, configurable: true, writable: true };
    }
    const lists: unknown[][] = [];
    const pairs: [unknown, unknown][] = [[draft, before]];
    for (const [copy, old] of pairs) {
      if (!isCollection(copy) && !(copy instanceof YamlTagged)) continue;
      this.setOrigin(copy, old as object, Array.isArray(copy) ? [...copy.keys()] : undefined);
      if (Array.isArray(copy)) lists.push(Object.defineProperties(copy, methods));
      for (const [key, item] of Object.entries(copy))
        if (Object(item) === item) pairs.push([item, (old as Fields)[key]]);
    }
    try {
      return change();
    } finally {
      for (const list of lists) for (const method of WATCHED_METHODS) Reflect.deleteProperty(list, method);
    }
  }
}
