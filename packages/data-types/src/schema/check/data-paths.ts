import { isMap, setOwn } from "@sundry/core/internal";
import { isPlainObject } from "../../value/is-plain-object.js";
import type { KeyPath } from "../../value/key-path.js";
import { forgetLayout } from "../../value/layout.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import type { PlainScalar } from "./text-choices.js";

const isContainer = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || isPlainObject(value) || value instanceof YamlTagged;

/** The entries of a decoded collection, or `undefined` for a scalar. */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (isMap(value)) return [...value] as [string, unknown][];
  return isContainer(value) ? Object.entries(value) : undefined;
}

export const valueAt = (data: unknown, path: KeyPath): unknown =>
  path.reduce((value, step) => {
    if (isMap(value)) return value.get(step);
    return isContainer(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }, data);

/** A decoder keeps spellings under a hidden key, which a strict schema of arktype would refuse as not known. */
export function forgetLayouts(value: unknown): void {
  if (typeof value !== "object" || !isContainer(value)) return;
  forgetLayout(value);
  for (const item of Array.isArray(value) ? value : Object.values(value)) forgetLayouts(item);
}

function copyOf(value: unknown): unknown {
  if (value instanceof YamlTagged) return new YamlTagged(value.tag, copyOf(value.value));
  if (!isContainer(value)) return value;
  return Array.isArray(value)
    ? value.map(copyOf)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

/** A copy of decoded YAML with some scalars as text. All of it is copied, since a schema may change what it is given. */
export function withText(data: unknown, scalars: Iterable<PlainScalar>): unknown {
  const copy = copyOf(data);
  for (const { path, written } of scalars) {
    if (path.length === 0) return written;
    setOwn(valueAt(copy, path.slice(0, -1)) as Record<string, unknown>, String(path.at(-1)), written);
  }
  return copy;
}
