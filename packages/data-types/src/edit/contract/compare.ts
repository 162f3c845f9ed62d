import { asBytes, isDate } from "@sundry/core/internal";
import { isPlainObject } from "../../value/is-plain-object.js";
import { YamlTagged } from "../../value/yaml-tagged.js";

export type Fields = Record<string, unknown>;

export const isCollection = (value: unknown): value is Fields | unknown[] =>
  Array.isArray(value) || isPlainObject(value);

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
