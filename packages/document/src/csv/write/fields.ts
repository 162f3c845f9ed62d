import { SundryError } from "@sundry/core";
import { isMap, isRecord, quote, tagOf } from "@sundry/core/internal";
import type { RecordsToCsvOptions } from "./options.js";

/** The values of one record with their keys, or of an array, which has no keys. */
export interface Fields {
  readonly keys: readonly string[] | undefined;
  readonly values: readonly unknown[];
}

/** `number` counts the records from 1. */
export const cannotWrite = (number: number, problem: string, option?: string) =>
  new SundryError("INVALID_INPUT", `Cannot write CSV: record ${number} ${problem}.`, {
    reason: "cannot-encode",
    option,
  });

type Entry = readonly [key: string, value: unknown];

/** The entries of an object or a Map, or `undefined` for any other value. */
export function entriesOf(value: unknown): Entry[] | undefined {
  if (isMap(value)) return Array.from(value, ([key, item]) => [String(key), item]);
  return isRecord(value) && tagOf(value) === "Object" && typeof value.toJSON !== "function"
    ? Object.entries(value)
    : undefined;
}

function flattened(record: readonly Entry[], maxDepth: number): Entry[] {
  const flat = new Map<string, unknown>();
  function add(entries: readonly Entry[], prefix: string, depth: number): void {
    for (const [key, value] of entries) {
      // What is deeper is left to the encoder, which refuses it.
      const inner = depth < maxDepth ? entriesOf(value) : undefined;
      if (inner?.length) add(inner, `${prefix}${key}.`, depth + 1);
      else if (flat.has(prefix + key))
        throw new SundryError(
          "INVALID_INPUT",
          `Cannot write CSV: flatten gives two values the column ${quote(prefix + key)}.`,
          { reason: "key-collision" },
        );
      else flat.set(prefix + key, value);
    }
  }
  add(record, "", 1);
  return [...flat];
}

export function fieldsOf(
  given: unknown,
  number: number,
  { flatten, maxDepth = 500 }: RecordsToCsvOptions,
): Fields {
  const record: unknown = Object(given).toJSON?.call?.(given) ?? given;
  if (Array.isArray(record)) return { keys: undefined, values: record };
  // Most records are plain objects, which need no pair for each value.
  if (!flatten && isRecord(record) && Object.getPrototypeOf(record) === Object.prototype && record === given)
    return { keys: Object.keys(record), values: Object.values(record) };
  const entries = entriesOf(record);
  if (!entries)
    throw new SundryError(
      "INVALID_INPUT",
      `Cannot write CSV: value ${number} is not an object or an array.`,
      { reason: "cannot-encode" },
    );
  const flat = flatten ? flattened(entries, Math.min(maxDepth, 1000)) : entries;
  return { keys: flat.map(([key]) => key), values: flat.map(([, value]) => value) };
}
