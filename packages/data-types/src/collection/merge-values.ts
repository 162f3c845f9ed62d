import { SundryError } from "@sundry/core";
import { isMap, isSet, setOwn } from "@sundry/core/internal";
import { isPlainObject } from "../value/is-plain-object.js";
import { layoutOf, withLayout } from "../value/layout.js";
import { numeralsIn, withNumerals } from "../value/numerals.js";

/** The layout of an object in the result, which shares its Maps with nothing. */
interface OwnLayout {
  readonly keys: Map<string, boolean | undefined>;
  readonly numerals: Map<string, string>;
  readonly blocks: Map<string, number>;
}

/** Adds what a decoder remembers of `source`. A number is spelled as the side that gives it had it. */
function mergeLayout(target: object, source: Record<string, unknown>, isNew: boolean): void {
  const given = layoutOf(source);
  if (!layoutOf(target)) {
    if (!given) return;
    const keys = new Map(Object.keys(target).map((key) => [key, undefined]));
    withLayout(target, { ...(isNew && given), keys, numerals: new Map(), blocks: new Map() });
  }
  const { keys, numerals, blocks } = layoutOf(target) as OwnLayout;
  for (const key of [...(given?.keys?.keys() ?? []), ...Object.keys(source)]) {
    if (!keys.has(key)) keys.set(key, given?.keys?.get(key));
    if (source[key] !== undefined) numerals.delete(key);
  }
  for (const pair of given?.numerals ?? []) numerals.set(...pair);
  for (const pair of given?.blocks ?? []) blocks.set(...pair);
}

/** Merges `source` into `target`, which is already the result's own. Collections are copied, never shared. */
function merge(target: unknown, source: unknown, appends: boolean, levels: number): unknown {
  if (typeof source !== "object" || source === null) return source === undefined ? target : source;
  if (levels === 0)
    throw new SundryError("LIMIT_EXCEEDED", "Cannot merge data that is cyclic or deeper than maxDepth.", {
      reason: "over-limit",
    });
  const inner = (into: unknown, value: unknown) => merge(into, value, appends, levels - 1);
  if (Array.isArray(source)) {
    const list = appends && Array.isArray(target) ? target : withLayout<unknown[]>([], layoutOf(source));
    const added = list === target ? numeralsIn(source) : [];
    const kept = added.length > 0 ? numeralsIn(list) : undefined;
    const spellings = kept && [...list.map((_, index) => kept[index]), ...added];
    for (const item of source) list.push(inner(undefined, item));
    return spellings ? withNumerals(list, spellings) : list;
  }
  if (isPlainObject(source)) {
    const record = isPlainObject(target) ? target : {};
    mergeLayout(record, source, record !== target);
    for (const key of Object.keys(source))
      setOwn(record, key, inner(Object.hasOwn(record, key) ? record[key] : undefined, source[key]));
    return record;
  }
  if (isMap(source)) {
    const map = isMap(target) ? target : new Map();
    for (const [key, value] of source) map.set(key, inner(map.get(key), value));
    return map;
  }
  return isSet(source) ? new Set(isSet(target) ? [...target, ...source] : source) : source;
}

/** An argument that is `null`, as an empty YAML file gives, adds nothing. */
export function mergeValues(values: readonly unknown[], appends: boolean, maxDepth: number): unknown {
  return values.reduce((target, source) => merge(target, source ?? undefined, appends, maxDepth), undefined);
}
