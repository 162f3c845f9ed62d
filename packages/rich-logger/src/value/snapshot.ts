import { setOwn, tagOf } from "@sundry/core/internal";
import { isContextValue } from "./ctx.js";

/** Tells whether the value under a key must not be shown. */
export type IsSecret = (key: string) => boolean;

export const REDACTED = "[Redacted]";

const MAX_DEPTH = 50;
/** Objects that are shared many times over would otherwise take for ever. */
const MAX_OBJECTS = 100_000;

/** Goes by the tag too, for errors from another realm. */
export const isError = (value: unknown): value is Error => value instanceof Error || tagOf(value) === "Error";

export function describeThrown(thrown: unknown): string {
  try {
    return `[Threw ${String(thrown)}]`;
  } catch {
    return "[Threw]";
  }
}

/** A plain copy of any value: primitives, arrays and objects, with no cycles and no secrets. It never throws. */
export function snapshot(root: unknown, isSecret?: IsSecret): unknown {
  const open: object[] = [];
  let objects = 0;

  function copyFields(keys: Iterable<string>, read: (key: string) => unknown): object {
    const fields: Record<string, unknown> = {};
    for (const key of keys) setOwn(fields, key, isSecret?.(key) ? REDACTED : copy(() => read(key)));
    return fields;
  }

  function copyObject(value: object): unknown {
    const read = (key: string) => (value as Record<string, unknown>)[key];
    const list = (items: Iterable<unknown>) => Array.from(items, (item) => copy(() => item));
    const { toJSON } = value as { toJSON?: () => unknown };
    if (isContextValue(value)) return copy(() => value.value);
    if (isError(value)) {
      const keys = new Set([
        "name",
        "message",
        "stack",
        ...Object.keys(value),
        ...["cause", "errors"].filter((key) => key in value),
      ]);
      return copyFields(keys, (key) =>
        /^(?:name|message|stack)$/.test(key) ? String(read(key) ?? "") : read(key),
      );
    }
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer)
      return `[${tagOf(value)} of ${value.byteLength} bytes]`;
    if (typeof toJSON === "function") return copy(() => toJSON.call(value) ?? String(value));
    if (value instanceof RegExp || value instanceof String) return String(value);
    if (Symbol.iterator in value && /^(?:Headers|URLSearchParams)$/.test(tagOf(value))) {
      const values = new Map<string, string>();
      for (const [key, item] of value as URLSearchParams)
        values.set(key, values.has(key) ? `${values.get(key)}, ${item}` : item);
      return copyObject(values);
    }
    // A long array with holes is a table by id.
    if (Array.isArray(value) && value.length > MAX_OBJECTS) {
      const ids = Object.keys(value);
      if (ids.length < value.length) return copyFields(ids, read);
    }
    if (Array.isArray(value) || value instanceof Set) return list(value);
    if (value instanceof Map) {
      return [...value.keys()].every((key) => typeof key === "string")
        ? copyFields(value.keys(), (key) => value.get(key))
        : list(value);
    }
    const keys = Object.keys(value);
    return keys.length === 0 && tagOf(value) !== "Object" ? `[${tagOf(value)}]` : copyFields(keys, read);
  }

  function copy(read: () => unknown): unknown {
    const depth = open.length;
    try {
      const value = read();
      if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
      if (typeof value !== "object" || value === null)
        return typeof value === "symbol" ? String(value) : value;
      if (open.includes(value)) return "[Circular]";
      if (depth >= MAX_DEPTH || ++objects > MAX_OBJECTS) return "[Too large]";
      open.push(value);
      return copyObject(value);
    } catch (thrown) {
      return describeThrown(thrown);
    } finally {
      open.length = depth;
    }
  }

  return copy(() => root);
}
