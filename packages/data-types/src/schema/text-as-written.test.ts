import { sundryError } from "@test/errors";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { YamlTagged } from "../index.js";
import { loadJson, loadYaml } from "./index.js";

const VALIDATORS = {
  zod: { ...z, string: z.string(), number: z.number(), either: (...members) => z.union(members) },
  valibot: { ...v, string: v.string(), number: v.number(), either: (...members) => v.union(members) },
  arktype: {
    string: type.string,
    number: type.number,
    object: (shape) => type(shape),
    array: (item) => item.array(),
    literal: (value) => type.unit(value),
    either: (...members) => members.reduce((a, b) => a.or(b)),
  },
};

const refused = (...paths) =>
  sundryError("INVALID_INPUT", "", { issues: paths.map((path) => expect.objectContaining({ path })) });

describe.each(Object.entries(VALIDATORS))("%s", (_, { string, number, object, array, literal, either }) => {
  const many = Array.from({ length: 60 }, (_, index) => `0${index}`);
  const kinds = either(object({ kind: literal("a"), v: string }), object({ kind: literal("b"), v: number }));

  test.each([
    ["3.10", string, "3.10"],
    [
      "{ a: 3.10, b: 01234, n: 1.50 }",
      object({ a: string, b: string, n: number }),
      { a: "3.10", b: "01234", n: 1.5 },
    ],
    [
      "[True, null, ~, 0x1F, 1e3, .inf, 12345678901234567890]",
      array(string),
      ["True", "null", "~", "0x1F", "1e3", ".inf", "12345678901234567890"],
    ],
    ["[4e512, 1234e56]", array(string), ["4e512", "1234e56"]],
    ["[3.10, true]", array(either(string, number)), [3.1, "true"]],
    ["[3.10, 3.9]", array(either(literal("3.10"), literal(3.9))), ["3.10", 3.9]],
    [
      "{ a: &x 1.10, b: *x, c: *x }",
      object({ a: number, b: string, c: number }),
      { a: 1.1, b: "1.10", c: 1.1 },
    ],
    [
      "a: &x { v: 1.10 }\nb: { <<: *x }",
      object({ a: object({ v: number }), b: object({ v: string }) }),
      { a: { v: 1.1 }, b: { v: "1.10" } },
    ],
    [`[${many}]`, either(string, array(string)), many],
    [
      `{ l: [${many}], n: 1 }`,
      either(object({ l: array(string), n: number }), object({ n: string, x: number })),
      { l: many, n: 1 },
    ],
    [
      "[{ kind: a, v: 1.0 }, { kind: b, v: 1.0 }]",
      array(kinds),
      [
        { kind: "a", v: "1.0" },
        { kind: "b", v: 1 },
      ],
    ],
    [
      "{ v: 1.0, name: 2.0 }",
      either(object({ v: string, name: string }), object({ v: number, id: number })),
      { v: "1.0", name: "2.0" },
    ],
    [
      "{ a: 1.0, b: 2.0, c: 3.0 }",
      either(object({ a: string, b: string, c: string }), object({ a: string, b: number, c: number })),
      { a: "1.0", b: 2, c: 3 },
    ],
    [
      "{ a: [1.0, 2.0], n: 3.0 }",
      either(string, object({ a: either(string, array(string)), n: number })),
      { a: ["1.0", "2.0"], n: 3 },
    ],
  ])("%s (%#)", (text, schema, expected) => {
    expect(loadYaml(text, schema)).toEqual(expected);
  });

  test("only what text does not cure is an issue", () => {
    const schema = object({ a: string, b: number, c: string, d: string, e: literal("x") });
    expect(() => loadYaml("a: 3.10\nb: true\nc:\nd: !!int 1\ne: 1", schema)).toThrow(
      refused(["b"], ["c"], ["d"], ["e"]),
    );
    expect(() => loadJson("3.10", string)).toThrow(refused([]));
  });

  test("a union of random objects loads if some text fits, and keeps the numbers that it can", () => {
    const keys = ["a", "b", "c", "d"];
    const member = fc.array(fc.constantFrom("string", "number", "both"), { minLength: 4, maxLength: 4 });
    const types = { string, number, both: either(string, number) };
    fc.assert(
      fc.property(fc.array(member, { minLength: 2, maxLength: 3 }), (members) => {
        const schema = either(
          ...members.map((names) =>
            object(Object.fromEntries(keys.map((key, at) => [key, types[names[at]]]))),
          ),
        );
        const loaded = loadYaml("{ a: 1.0, b: 1.0, c: 1.0, d: 1.0 }", schema);
        const asText = keys.filter((key) => loaded[key] === "1.0");
        const needs = members.map((names) => keys.filter((_, at) => names[at] === "string"));
        expect(needs).toContainEqual(asText);
        expect(
          needs.filter((need) => need.length < asText.length && need.every((key) => asText.includes(key))),
        ).toEqual([]);
      }),
    );
  });
});

test.each([
  ["zod", z.array(z.union([z.number(), z.string()])).refine(([a, b]) => a !== b)],
  [
    "valibot",
    v.pipe(
      v.array(v.union([v.number(), v.string()])),
      v.check(([a, b]) => a !== b),
    ),
  ],
  ["arktype", type("(number | string)[]").narrow(([a, b]) => a !== b)],
])("%s: text is no way around a rule about a collection", (_, schema) => {
  expect(() => loadYaml("[80, 80]", schema)).toThrow(refused([]));
});

test("a discriminator that is text brings further scalars to light", () => {
  const schema = z.discriminatedUnion("v", [
    z.object({ v: z.literal("1.0"), zip: z.string() }),
    z.object({ v: z.literal("2.0") }),
  ]);
  expect(loadYaml("v: 1.0\nzip: 01234", schema)).toEqual({ v: "1.0", zip: "01234" });
});

test("a number that is refused in both forms is reported as the number", () => {
  const schema = z.union([z.object({ port: z.int().max(9) }), z.string()]);
  expect(() => loadYaml("port: 10", schema)).toThrow(sundryError("INVALID_INPUT", "1:7 port: Too big"));
});

test("a schema that changes its input sees the data afresh each time", () => {
  const schema = z.preprocess(
    (data) => Object.assign(data, { n: data.n + 1 }),
    z.object({ n: z.int(), s: z.string() }),
  );
  expect(loadYaml("n: 1\ns: 1.0", schema)).toEqual({ n: 2, s: "1.0" });
});

test("YAML 1.1 and tagged collections have their text too", () => {
  const texts = ["no", "0644", "1:30", "2024-01-01", "2024-13-45"];
  expect(loadYaml(`[${texts.join(", ")}]`, z.array(z.string()), { version: "1.1" })).toEqual(texts);
  const tagged = z.instanceof(YamlTagged).pipe(z.object({ value: z.array(z.string()) }));
  expect(loadYaml("!Join [1.0]", tagged)).toEqual({ value: ["1.0"] });
});

test("a long list takes a few runs of the schema, not one for each item", () => {
  let runs = 0;
  const item = z.union([z.object({ a: z.string(), b: z.string() }), z.string()]);
  const schema = z.preprocess((data) => ++runs && data, z.array(item));
  expect(loadYaml("- { a: 1.0, b: 2.0 }\n".repeat(500), schema)).toEqual(
    Array(500).fill({ a: "1.0", b: "2.0" }),
  );
  expect(runs).toBeLessThan(8);
});

test("no warning says that a scalar became a number when it did not", () => {
  const found = [];
  const list = z.array(z.string());
  const schema = z.object({ zip: z.string(), mode: z.int(), a: list, b: list });
  loadYaml("zip: 01234\nmode: 0644\na: [3.1, 3.10]\nb:\n- 3.1\n- 3.10", schema, {
    onDiagnostic: (warning) => found.push(warning),
  });
  expect(found).toMatchObject([{ reason: "leading-zero", line: 2 }]);
});
