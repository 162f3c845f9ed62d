import type { KeyPath } from "../../value/key-path.js";

/** Where a value stands in a text. Values that came by an alias share the place of their anchor. */
export interface Place {
  /** The offset of the value. A collection that has no bracket starts at its key or header. */
  readonly start: number;
  /** Where a scalar ends. */
  readonly end?: number | undefined;
  /** The text of a plain YAML scalar that was decoded to something else, such as `3.10`. */
  readonly written?: string | undefined;
  /** A collection's entries, by key or index. */
  readonly entries?: ReadonlyMap<string, Entry> | undefined;
}

export interface Entry {
  readonly keyStart: number;
  readonly place: Place;
}

export const listPlace = (start: number, items: readonly Place[]): Place => ({
  start,
  entries: new Map(items.map((place, index) => [String(index), { keyStart: place.start, place }])),
});

/** The entry at `path`, or else the nearest one above it. */
export function findEntry(root: Place, path: KeyPath): Entry & { readonly isExact: boolean } {
  let entry: Entry = { keyStart: root.start, place: root };
  for (const step of path) {
    const inner = entry.place.entries?.get(String(step));
    if (!inner) return { ...entry, isExact: false };
    entry = inner;
  }
  return { ...entry, isExact: true };
}

/** Places are found in a text that has no byte order mark, and whose lines end in LF. */
export const withLineFeeds = (text: string) => text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
