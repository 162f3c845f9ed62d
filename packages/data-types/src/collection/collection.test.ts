import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import {
  deepMerge,
  deepMergeWith,
  filterList,
  filterMap,
  flattenList,
  flattenMap,
  toSnakeCase,
  transformKeys,
  unflattenMap,
} from "../index.js";

const hostile = () => JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');

test("deepMerge merges objects and Maps, appends arrays and unites Sets", () => {
  const date = new Date(0);
  const a = {
    list: [1],
    map: new Map([["k", { x: 1 }]]),
    set: new Set([1]),
    kept: 1,
    gone: { x: 1 },
    date: {},
  };
  const b = {
    list: [2],
    map: new Map([["k", { y: 2 }]]),
    set: new Set([1, 2]),
    kept: undefined,
    gone: null,
    date,
  };
  expect(deepMerge(a, undefined, b)).toEqual({
    list: [1, 2],
    map: new Map([["k", { x: 1, y: 2 }]]),
    set: new Set([1, 2]),
    kept: 1,
    gone: null,
    date,
  });
  expect(deepMergeWith({ arrays: "replace" }, a, b).list).toEqual([2]);
});

test("deepMerge shares no collection with its arguments", () => {
  const [a, b] = [{ inner: { list: [{ x: 1 }] } }, { inner: { list: [2] } }];
  deepMerge(a, b).inner.list[0].x = 9;
  expect([a, b]).toEqual([{ inner: { list: [{ x: 1 }] } }, { inner: { list: [2] } }]);
});

test("flattenMap and unflattenMap undo each other", () => {
  const [nested, flat] = [
    { a: { b: { c: 1 }, e: {} }, d: [{ x: 2 }] },
    { "a.b.c": 1, "a.e": {}, d: [{ x: 2 }] },
  ];
  expect([flattenMap(nested), unflattenMap(flat)]).toEqual([flat, nested]);
  expect(unflattenMap(flattenMap(nested, "__"), "__")).toEqual(nested);
});

test.each([
  () => flattenMap({ "a.b": 1, a: { b: 2 } }),
  () => unflattenMap({ a: {}, "a.b": 2 }),
  () => unflattenMap({ "a.b": 2, a: 1 }),
  () => transformKeys([{ userId: 1, user_id: 2 }], toSnakeCase),
])("keys that collide are an error (%#)", (work) =>
  expect(work).toThrow(sundryError("INVALID_INPUT", "collide")),
);

test.each([
  () => deepMerge({}, hostile(), hostile()),
  () => unflattenMap(flattenMap(hostile())),
  () => transformKeys(hostile(), String),
  () => filterMap(hostile(), () => true),
])("__proto__ is a key like any other (%#)", (work) => {
  expect([JSON.stringify(work()), {}.x]).toEqual([JSON.stringify(hostile()), undefined]);
});

test("cycles are refused", () => {
  const [record, list] = [{}, []];
  Object.assign(record, { a: record, b: record });
  list.push(list);
  for (const work of [() => deepMerge(record), () => flattenMap(record), () => transformKeys(record, String)])
    expect(work).toThrow(sundryError("LIMIT_EXCEEDED", "maxDepth"));
  expect(() => flattenList(list)).toThrow(sundryError("INVALID_INPUT", "itself"));
});

test("flattenList takes any depth", () => {
  const twice = [2];
  expect(
    flattenList([1, Array.from({ length: 100_000 }).reduce((inner) => [inner], [twice, twice]), "ab"]),
  ).toEqual([1, 2, 2, "ab"]);
});

test("the filters keep what the predicate holds for", () => {
  expect(filterList([1, 2, 3], (item) => item > 1)).toEqual([2, 3]);
  expect(filterMap({ a: 1, b: 2 }, (key, value) => key === "b" && value === 2)).toEqual({ b: 2 });
  expect(
    filterMap(
      new Map([
        [1, 1],
        [2, 2],
      ]),
      (key) => key > 1,
    ),
  ).toEqual(new Map([[2, 2]]));
});

test("transformKeys reaches into lists and Maps, and leaves other objects alone", () => {
  const at = new Date(0);
  expect(transformKeys({ aB: [new Map([["cD", { eF: at }]])] }, toSnakeCase)).toEqual({
    a_b: [new Map([["c_d", { e_f: at }]])],
  });
});

test("a null argument, as from an empty file, adds nothing, though a null value wins", () => {
  expect(deepMerge({ a: 1, b: 1 }, null, { b: null })).toEqual({ a: 1, b: null });
});
