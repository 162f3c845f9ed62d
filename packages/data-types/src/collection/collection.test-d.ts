import { expectTypeOf, test } from "vitest";
import { deepMerge, deepMergeWith, filterList, filterMap, firstNonEmpty, flattenList } from "../index.js";

test("deepMerge infers its result", () => {
  const a = { n: 1, inner: { x: 1 }, list: [1], set: new Set([1]), at: { y: 1 } };
  const b = { n: "1", inner: { y: true }, list: ["a"], set: new Set(["a"]), at: new Date() };
  expectTypeOf(deepMerge(a, b)).toEqualTypeOf<{
    n: string;
    inner: { x: number; y: boolean };
    list: (number | string)[];
    set: Set<number | string>;
    at: Date;
  }>();
  expectTypeOf(deepMergeWith({ arrays: "replace" }, a, b).list).toEqualTypeOf<string[]>();
});

test("an optional override leaves a default required", () => {
  const override: { port?: number; host?: string } | undefined = Math.random() > 0.5 ? {} : undefined;
  expectTypeOf(deepMerge({ port: 80 }, override).port).toEqualTypeOf<number>();
});

test("records and spread arguments keep their type", () => {
  const records: Record<string, number>[] = [];
  expectTypeOf(deepMerge(...records)).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(deepMerge(records[0]!, { a: 1 }).a).toEqualTypeOf<number>();
  expectTypeOf(deepMerge(records[0]!, { a: 1 }).other).toExtend<number | undefined>();
});

test("type guards narrow", () => {
  const mixed: Record<string, number | string> = {};
  expectTypeOf(filterList([1, "a"], (item) => typeof item === "number")).toEqualTypeOf<number[]>();
  expectTypeOf(filterMap(mixed, (_key, value) => typeof value === "string")).toEqualTypeOf<
    Record<string, string>
  >();
  expectTypeOf(flattenList([1, [2, ["a"]]])).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(firstNonEmpty(null, "a" as string)).toEqualTypeOf<string | undefined>();
});
