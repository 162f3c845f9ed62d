import { asBytes, isDate } from "@sundry/core/internal";
import { isPlainObject } from "../../value/is-plain-object.js";
import { YamlTagged } from "../../value/yaml-tagged.js";

export type Fields = Record<string, unknown>;

export const isCollection = (value: unknown): value is Collection =>
  Array.isArray(value) || isPlainObject(value);

export type Collection = Fields | unknown[];

export const untagged = (value: unknown) => (value instanceof YamlTagged ? value.value : value);

/** Text that two values share when they are equal by structure. The order of keys does not count. */
export function fingerprint(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`;
  if (isDate(value)) return `date ${value.getTime()}`;
  if (value instanceof YamlTagged) return `${value.tag} ${fingerprint(value.value)}`;
  if (!isPlainObject(value)) return `bytes(${asBytes(value)})`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`)}}`;
}

/** A clone of a `TomlDate` is a plain `Date`, and is unchanged as long as its time is. */
const isSameDate = (a: Date, b: Date) =>
  a.getTime() === b.getTime() && (!("isLocal" in a && "isLocal" in b) || a.toISOString() === b.toISOString());

export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (isPlainObject(a)) {
    const keys = Object.keys(a);
    return (
      isPlainObject(b) &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]))
    );
  }
  if (isDate(a) && isDate(b)) return isSameDate(a, b);
  if (a instanceof YamlTagged) return b instanceof YamlTagged && a.tag === b.tag && isSame(a.value, b.value);
  return typeof a !== "string" && !isCollection(b) && fingerprint(a) === fingerprint(b);
}

/** A value and all that is within it. */
export function* valuesIn(root: unknown): Generator<unknown> {
  const seen = new Set([root]);
  for (const value of seen) {
    yield value;
    if (isCollection(value) || value instanceof YamlTagged)
      for (const inner of Object.values(value)) if (Object(inner) === inner) seen.add(inner);
  }
}

/** Whether JavaScript keeps a key where it is put. It lists integer keys first, which says nothing of where they should go. */
export const hasOwnPlace = (key: string) => !/^(?:0|[1-9]\d{0,8})$/.test(key);

/** Whether the keys that two objects share are in the same order. */
export function haveSameOrder(a: Fields, b: Fields): boolean {
  const shared = (own: Fields, other: Fields) => Object.keys(own).filter((key) => Object.hasOwn(other, key));
  const inB = shared(b, a);
  return shared(a, b).every((key, index) => key === inB[index]);
}

/** The same for every object within two values that are equal by structure. */
function areInSameOrder(a: unknown, b: unknown): boolean {
  const [x, y] = [untagged(a), untagged(b)];
  if (!isCollection(x)) return true;
  const sameHere = Array.isArray(x) || haveSameOrder(x, y as Fields);
  return sameHere && Object.entries(x).every(([key, item]) => areInSameOrder(item, (y as Fields)[key]));
}

export const isSameInOrder = (a: unknown, b: unknown) => isSame(a, b) && areInSameOrder(a, b);
