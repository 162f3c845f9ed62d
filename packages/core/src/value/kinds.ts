// Tests for built-in kinds that hold in any realm. `instanceof` alone fails for a value from an iframe or Jest's sandbox.
import { tagOf } from "./tag-of.js";

const isTagged = (value: unknown, tag: string) =>
  (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === tag;

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || isTagged(value, "Map");

export const isSet = (value: unknown): value is Set<unknown> =>
  value instanceof Set || isTagged(value, "Set");

export const isUrl = (value: unknown): value is URL => value instanceof URL || isTagged(value, "URL");

export const isPromise = (value: unknown): value is Promise<unknown> => isTagged(value, "Promise");

export const isDate = (value: unknown): value is Date => value instanceof Date || tagOf(value) === "Date";

export const isError = (value: unknown): value is Error => value instanceof Error || tagOf(value) === "Error";
