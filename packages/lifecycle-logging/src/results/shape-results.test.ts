import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { Logging } from "../index.js";

const shaped = (results, options) =>
  new Logging().exitRun(results, { stringValues: true, exitOnCompletion: false, ...options });

test("stringValues keeps strings, and writes every other value as JSON text", () => {
  const results = {
    a: "x",
    n: 3,
    id: 2n ** 64n,
    on: true,
    no: null,
    at: new Date(0),
    set: new Set([{ b: 1 }]),
  };
  expect(shaped(results)).toEqual({
    a: "x",
    n: "3",
    id: "18446744073709551616",
    on: "true",
    no: "null",
    at: "1970-01-01T00:00:00.000Z",
    set: '[{"b":1}]',
  });
});

test("stringValues applies after the other steps", () => {
  expect(shaped({ aB: { cD: 1 } }, { unhumpResults: true })).toEqual({ a_b: '{"c_d":1}' });
  expect(shaped([1], { key: "all" })).toEqual({ all: "[1]" });
});

test.each([[[1]], ["text"], [null]])("stringValues refuses %j, which is no object", (results) => {
  expect(() => shaped(results)).toThrow(sundryError("RUN_FAILED", "Pass key"));
});
