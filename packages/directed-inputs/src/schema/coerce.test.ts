import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { DirectedInputsClass, input, readInputs } from "../index.js";

const from = (x, options) => readInputs({ x }, { env: {}, ...options }).x;
const scalar = z.union([z.boolean(), z.number(), z.string()]);

describe("a decoded value that fits the schema is not coerced", () => {
  const value = { version: "1.10", country: "no", n: 1, on: true };
  const record = z.record(z.string(), scalar);

  test.each([
    [record, { env: { X: JSON.stringify(value) } }, value],
    [record, { stdin: { x: value } }, value],
    [record, { inputs: { x: value } }, value],
    [record, { args: { x: value } }, value],
    [input(record, { decodeYaml: true }), { env: { X: 'a: "1.10"' } }, { a: "1.10" }],
    [input(scalar, { default: "007" }), {}, "007"],
    [scalar, { stdin: '{"x":"no"}' }, "no"],
    [z.array(scalar), { env: { X: '["1.10", 2]' } }, ["1.10", 2]],
    [z.array(z.number()).or(z.array(z.string())), { env: { X: '["1.10"]' } }, ["1.10"]],
    [
      z.object({ a: z.number() }).or(z.object({ a: z.string() })),
      { env: { X: '{"a":"1.10"}' } },
      { a: "1.10" },
    ],
  ])("%#", (schema, options, expected) => expect(from(schema, options)).toEqual(expected));

  test.each([
    [scalar, { env: { X: "no" } }, false],
    [z.array(scalar), { env: { X: "1.5,b" } }, [1.5, "b"]],
    [z.object({ a: z.int(), b: scalar }), { stdin: { x: { a: "1", b: "1" } } }, { a: 1, b: "1" }],
    [z.union([z.coerce.boolean(), z.string()]), { stdin: { x: "false" } }, false],
  ])("but text is, and so is a string that does not fit (%#)", (schema, options, expected) =>
    expect(from(schema, options)).toEqual(expected),
  );
});

test.each([
  ["src/*.{js,ts}\n", ["src/*.{js,ts}"]],
  ["src/*.{js,ts},{a,{b,c}}", ["src/*.{js,ts}", "{a,{b,c}}"]],
  ["a, b, c\n", ["a", "b", "c"]],
  ["a,\nb\n", ["a", "b"]],
  ["a, b,\r\n\r\nc, d", ["a", "b", "c", "d"]],
  ["a,\nb\nc,\n", ["a", "b", "c"]],
  ["Hello, world\nBye\n", ["Hello, world", "Bye"]],
  ["*.{js,ts}", ["*.{js,ts}"]],
  ["[skip ci]", ["[skip ci]"]],
  ["[WIP]\n", ["[WIP]"]],
  ["[don't merge], [1.2.3]", ["[don't merge]", "[1.2.3]"]],
  ["[ ]", []],
  ["[::1]:80,[::2]:80", ["[::1]:80", "[::2]:80"]],
  ["[::1]", ["[::1]"]],
  ["[a-z]*.js\nb", ["[a-z]*.js", "b"]],
  [' ["a"]\n', ["a"]],
])("the list %j is %j", (X, items) => expect(from(z.array(z.string()), { env: { X } })).toEqual(items));

test("a line whose parts alone fit the schema is split at its commas", () => {
  expect(from(z.array(z.int()), { env: { X: "80,443\n" } })).toEqual([80, 443]);
  expect(from(z.array(z.int()), { env: { X: "80,443\n8080" } })).toEqual([80, 443, 8080]);
  expect(from(z.array(z.int()), { env: { X: "[80]" } })).toEqual([80]);
  expect(from(z.array(z.array(z.int())), { env: { X: "1,2\n" } })).toEqual([[1, 2]]);
});

test.each(["[a, b]", "['a']", '["a"', '["a"] x'])("%j was meant as JSON, and is refused", (X) => {
  expect(() => from(z.array(z.string()), { env: { X } })).toThrow(sundryError("INVALID_INPUT", "line 1"));
});

test("with no type, a boolean or number fallback chooses the coercion", () => {
  const job = new DirectedInputsClass({
    env: { DEBUG: "false", PORT: "80", NAME: "007" },
    inputs: { none: null },
  });
  expect([
    job.getInput("debug", true),
    job.getInput("port", 1),
    job.getInput("name", ""),
    job.getInput("none", 1),
  ]).toEqual([false, 80, "007", 1]);
  expect([job.getInput("name", 1), job.getInput("name", false)]).toEqual(["007", "007"]);
});
