import { SundryError } from "@sundry/core";
import { setOwn } from "@sundry/core/internal";
import { isPlainObject } from "../value/is-plain-object.js";
import { layoutOf, withLayout } from "../value/layout.js";
import { numeralAt, withNumerals } from "../value/numerals.js";

const spellingsOf = (list: unknown[]) => list.map((_, index) => numeralAt(list, index));

/** What a decoder remembers of two objects, for their merge. A number is spelled as the side that gives it had it. */
function joinLayouts(target: Record<string, unknown>, source: Record<string, unknown>): void {
  const [first, second] = [layoutOf(target), layoutOf(source)];
  if (!first && !second) return;
  const keysOf = (record: object) =>
    layoutOf(record)?.keys ?? Object.keys(record).map((key) => [key, undefined] as const);
  const kept = [...(first?.numerals ?? [])].filter(([key]) => source[key] === undefined);
  withLayout(target, {
    ...first,
    keys: new Map([...keysOf(target), ...[...keysOf(source)].filter(([key]) => !Object.hasOwn(target, key))]),
    numerals: new Map([...kept, ...(second?.numerals ?? [])]),
    blocks: new Map([...(first?.blocks ?? []), ...(second?.blocks ?? [])]),
  });
}

/** Merges `source` into `target`, which is already the result's own. Collections are copied, never shared. */
function merge(target: unknown, source: unknown, appends: boolean, levels: number): unknown {
  if (typeof source !== "object" || source === null) return source === undefined ? target : source;
  if (levels === 0)
    throw new SundryError("LIMIT_EXCEEDED", "Cannot merge data that is cyclic or deeper than maxDepth.");
  const inner = (into: unknown, value: unknown) => merge(into, value, appends, levels - 1);
  if (Array.isArray(source)) {
    const list = appends && Array.isArray(target) ? target : withLayout<unknown[]>([], layoutOf(source));
    const isSpelled = list === target && (layoutOf(list)?.numerals ?? layoutOf(source)?.numerals);
    const spellings = isSpelled && [...spellingsOf(list), ...spellingsOf(source)];
    for (const item of source) list.push(inner(undefined, item));
    return spellings ? withNumerals(list, spellings) : list;
  }
  if (isPlainObject(source)) {
    const record = isPlainObject(target) ? target : withLayout<Record<string, unknown>>({}, layoutOf(source));
    if (record === target) joinLayouts(record, source);
    for (const key of Object.keys(source))
      setOwn(record, key, inner(Object.hasOwn(record, key) ? record[key] : undefined, source[key]));
    return record;
  }
  if (source instanceof Map) {
    const map = target instanceof Map ? target : new Map();
    for (const [key, value] of source) map.set(key, inner(map.get(key), value));
    return map;
  }
  return source instanceof Set ? new Set(target instanceof Set ? [...target, ...source] : source) : source;
}

/** An argument that is `null`, as an empty YAML file gives, adds nothing. */
export function mergeValues(values: readonly unknown[], appends: boolean, maxDepth: number): unknown {
  return values.reduce((target, source) => merge(target, source ?? undefined, appends, maxDepth), undefined);
}
