import { isMap } from "@sundry/core/internal";
import { expectArgument } from "../value/expect-argument.js";
import { layoutOf, withLayout } from "../value/layout.js";

type Values<Source> = Source[keyof Source & string];

/**
 * The entries of an object or Map for which the predicate holds, as the same kind. A type guard on the value
 * narrows the result.
 *
 * @param predicate Gets each entry's key, and then its value.
 * @example
 * ```ts
 * filterMap({ a: 1, b: 2 }, (_key, value) => value > 1); // => { b: 2 }
 * ```
 */
export function filterMap<Key, Value, Kept extends Value>(
  map: ReadonlyMap<Key, Value>,
  predicate: (key: Key, value: Value) => value is Kept,
): Map<Key, Kept>;
export function filterMap<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  predicate: (key: Key, value: Value) => unknown,
): Map<Key, Value>;
export function filterMap<Source extends object, Kept extends Values<Source>>(
  map: Source,
  predicate: (key: keyof Source & string, value: Values<Source>) => value is Kept,
): string extends keyof Source ? Record<string, Kept> : { [Key in keyof Source]?: Source[Key] & Kept };
export function filterMap<Source extends object>(
  map: Source,
  predicate: (key: keyof Source & string, value: Values<Source>) => unknown,
): string extends keyof Source ? Source : Partial<Source>;
export function filterMap(map: object, predicate: (key: never, value: never) => unknown): object {
  const isKeyed = typeof map === "object" && map !== null && !Array.isArray(map);
  expectArgument(isKeyed && typeof predicate === "function", "an object or Map, and a function");
  const holds = ([key, value]: [unknown, unknown]) => predicate(key as never, value as never);
  return isMap(map)
    ? new Map([...map].filter(holds))
    : withLayout(Object.fromEntries(Object.entries(map).filter(holds)), layoutOf(map));
}
