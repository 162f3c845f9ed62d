import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { allNonEmpty, anyNonEmpty, firstNonEmpty, isNothing, toExportSafe } from "../index.js";

test.each([[null], [undefined], [" \n"], [{}], [new Map()], [new Set()], [[]], [[null, [""], {}]]])(
  "%j is nothing",
  (value) => expect(isNothing(value)).toBe(true),
);

test.each([[0], [false], ["a"], [{ a: null }], [[null, [0]]], [new Date(0)]])("%j is something", (value) =>
  expect(isNothing(value)).toBe(false),
);

test("the non-empty helpers go by isNothing", () => {
  expect([firstNonEmpty("", 0, 1), firstNonEmpty([])]).toEqual([0, undefined]);
  expect([allNonEmpty(0, "a"), allNonEmpty(0, ""), anyNonEmpty("", false), anyNonEmpty("")]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test("toExportSafe gives plain data", () => {
  const error = Object.assign(new TypeError("outer", { cause: new Error("inner") }), { code: "X" });
  const value = [
    new Date(0),
    new Set([1n]),
    new Map([[1, "a"]]),
    new Map([
      [1, "a"],
      ["1", "b"],
    ]),
    new URL("file:///a"),
    new Uint8Array([104, 105]),
    Float32Array.of(1),
    undefined,
    error,
  ];
  expect(toExportSafe(value)).toStrictEqual([
    "1970-01-01T00:00:00.000Z",
    [1n],
    { 1: "a" },
    [
      [1, "a"],
      ["1", "b"],
    ],
    "file:///a",
    "aGk=",
    [1],
    null,
    { name: "TypeError", message: "outer", code: "X", cause: { name: "Error", message: "inner" } },
  ]);
});

test("toExportSafe refuses a cycle through a Set", () => {
  const set = new Set();
  expect(() => toExportSafe({ set: set.add(set) })).toThrow(sundryError("INVALID_INPUT", "at set[0]"));
});
