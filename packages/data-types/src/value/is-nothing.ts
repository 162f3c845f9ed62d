import { isMap, isSet } from "@sundry/core/internal";
import { isPlainObject } from "./is-plain-object.js";

function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  if (isMap(value) || isSet(value)) return value.size === 0;
  return value === null || value === undefined || (isPlainObject(value) && Object.keys(value).length === 0);
}

/**
 * True for `null`, `undefined`, a blank string, an empty object, Map or Set, and a list of such nothings.
 * `0` and `false` are something.
 *
 * @example
 * ```ts
 * [isNothing([" ", {}]), isNothing(0)]; // => [true, false]
 * ```
 */
export function isNothing(value: unknown): boolean {
  if (!Array.isArray(value)) return isEmpty(value);
  // A Set visits what is added while it is being read, and each list once, so depth and cycles do no harm.
  const lists = new Set<unknown[]>([value]);
  for (const list of lists) {
    for (const item of list) {
      if (Array.isArray(item)) lists.add(item);
      else if (!isEmpty(item)) return false;
    }
  }
  return true;
}
