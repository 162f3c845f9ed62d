import { sundryError } from "@test/errors";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { DirectedInputsClass, describeInputs, input, readInputs } from "../index.js";

const read = (x, env, options) => readInputs({ x }, { env, ...options }).x;

describe.each([
  [
    "valibot",
    {
      text: v.string(),
      port: v.pipe(v.number(), v.minValue(10)),
      flag: v.boolean(),
      big: v.bigint(),
      date: v.date(),
      length: v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
      either: v.union([v.number(), v.string()]),
      texts: v.array(v.string()),
      numbers: v.array(v.number()),
      db: v.object({ host: v.optional(v.string()), port: v.optional(v.number(), 1) }),
      login: v.object({ user: v.string(), password: v.number() }),
      store: v.variant("mode", [
        v.object({ mode: v.literal("fs") }),
        v.object({ mode: v.literal("s3"), size: v.number() }),
      ]),
    },
  ],
  [
    "arktype",
    {
      text: type("string"),
      port: type("number >= 10"),
      flag: type("boolean"),
      big: type("bigint"),
      date: type("Date"),
      length: type("string").pipe((text) => text.length),
      either: type("number | string"),
      texts: type("string[]"),
      numbers: type("number[]"),
      db: type({ "host?": "string", port: "number = 1" }),
      login: type({ user: "string", password: "number" }),
      store: type({ mode: "'fs'" }).or({ mode: "'s3'", size: "number" }),
    },
  ],
])("with %s", (_, schemas) => {
  test.each([
    ["text", { X: "007" }, "007"],
    ["either", { X: "80" }, "80"],
    ["port", { X: " 80\n" }, 80],
    ["flag", { X: "false" }, false],
    ["flag", { X: "0" }, false],
    ["flag", { X: "Yes" }, true],
    ["big", { X: "5" }, 5n],
    ["date", { X: "1970-01-01" }, new Date(0)],
    ["length", { X: "123" }, 3],
    ["texts", { X: "1, b" }, ["1", "b"]],
    ["texts", { X: '["a,b"]' }, ["a,b"]],
    ["numbers", { X: "1\n2" }, [1, 2]],
    ["numbers", { X: "1" }, [1]],
    ["db", { X: '{"host":"h"}' }, { host: "h", port: 1 }],
    ["db", { X_HOST: "7" }, { host: "7", port: 1 }],
    ["db", { X_PORT: "2" }, { port: 2 }],
    ["login", { X: '{"user":"u"}', X_PASSWORD: "2" }, { user: "u", password: 2 }],
    ["store", { X_MODE: "s3", X_SIZE: "2" }, { mode: "s3", size: 2 }],
  ])("%s from %j is right", (name, env, value) => expect(read(schemas[name], env)).toEqual(value));

  test.each([
    ["port", { X: "9" }, "INVALID_INPUT", "10"],
    ["port", {}, "MISSING_INPUT", "the variable X"],
    ["flag", { X: "maybe" }, "INVALID_INPUT", "boolean"],
    ["db", { X: "nonsense" }, "INVALID_INPUT", "the variable X"],
    ["db", { X: "2026-01-01" }, "INVALID_INPUT", "the variable X"],
    ["db", { X_PORT: "x" }, "INVALID_INPUT", "X_PORT"],
    ["login", { X_USER: "u" }, "INVALID_INPUT", "password"],
    ["store", { X_MODE: "s3" }, "INVALID_INPUT", "size"],
  ])("%s from %j is refused", (name, env, code, message) =>
    expect(() => read(schemas[name], env)).toThrow(sundryError(code, message)),
  );

  test("an error shows no secret", () => {
    const shape = { token: schemas.port, login: schemas.login, keys: schemas.numbers };
    const env = { TOKEN: 'hunter2"', LOGIN: '{"user":"u","password":"hunter2"}', KEYS: "1,hunter2" };
    expect(() => readInputs(shape, { env })).toThrow(sundryError("INVALID_INPUT", "3 inputs"));
    expect(() => readInputs(shape, { env })).not.toThrow("hunter2");
  });

  test("onSecret gets a token, and no boolean", () => {
    const secrets = [];
    const env = { TOKEN: "S", USE_TOKEN: "true" };
    readInputs({ token: schemas.text, useToken: schemas.flag }, { env, onSecret: (it) => secrets.push(it) });
    expect(secrets).toEqual(["S"]);
  });

  test("serves every form", () => {
    expect(read(input(schemas.port, { default: 11 }), {})).toBe(11);
    expect(read(schemas.port, {}, { stdin: { x: "80" } })).toBe(80);
    expect(read(schemas.text, { X: "" }, { allowEmpty: true })).toBe("");
    expect(new DirectedInputsClass({ env: { X: "80" } }).getInput("x", 11, { type: schemas.port })).toBe(80);
    expect(describeInputs({ x: schemas.flag })).toMatchObject([{ type: "boolean", required: true }]);
    expect(() => readInputs(schemas.db)).toThrow(sundryError("INVALID_OPTION", "an object of schemas"));
  });
});

test("a schema's own default serves, and an asynchronous schema is refused", () => {
  const port = v.optional(v.number(), 3);
  expect([read(port, {}), describeInputs({ port })[0].default]).toEqual([3, 3]);
  expect(read(v.fallback(v.number(), 3), { X: "80" })).toBe(80);
  const later = v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  );
  expect(() => read(later, { X: "a" })).toThrow(sundryError("INVALID_INPUT", "asynchronous"));
});

test("a schema of no known library serves", () => {
  const validate = (value) => (value === 2 ? { value: "two" } : { issues: [{ message: "not 2" }] });
  expect(read({ "~standard": { version: 1, vendor: "mine", validate } }, { X: "2" })).toBe("two");
});

test("a recursive schema ends", () => {
  const node = v.object({ n: v.number(), next: v.optional(v.lazy(() => node)) });
  for (const schema of [node, type({ n: "number", "next?": "this" })])
    expect(read(schema, { X_N: "1" })).toEqual({ n: 1 });
});
