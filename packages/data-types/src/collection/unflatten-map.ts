import { setOwn } from "@sundry/core/internal";
import { collision, expectMapAndSeparator } from "./key-errors.js";

/**
 * Nests an object by the separator in its keys, which undoes `flattenMap`.
 *
 * @throws `INVALID_INPUT` when two keys collide, as `a` and `a.b` do.
 * @example
 * ```ts
 * unflattenMap({ "a.b.c": 1, d: 2 }); // => { a: { b: { c: 1 } }, d: 2 }
 * ```
 */
export function unflattenMap(map: object, separator = "."): Record<string, unknown> {
  expectMapAndSeparator(map, separator);
  const root: Record<string, unknown> = {};
  // Only objects made here are added to, never the caller's.
  const made = new Set<unknown>();
  for (const [key, value] of Object.entries(map)) {
    const names = key.split(separator);
    const last = names.pop()!;
    let parent = root;
    for (const name of names) {
      if (!Object.hasOwn(parent, name)) {
        setOwn(parent, name, {});
        made.add(parent[name]);
      }
      if (!made.has(parent[name])) throw collision(key);
      parent = parent[name] as Record<string, unknown>;
    }
    if (Object.hasOwn(parent, last)) throw collision(key);
    setOwn(parent, last, value);
  }
  return root;
}
