import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import * as classic from "zod";
import * as mini from "zod/mini";
import { describeInputs, InputError, input, readInputs, withInputs } from "./index.js";

function failure(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("It did not throw.");
}

describe.each([
  ["zod", classic],
  ["zod/mini", mini],
])("with %s", (_, z) => {
  const read = (schema, text) => readInputs({ value: schema }, { env: { VALUE: text } }).value;

  test.each([
    [z._default(z.boolean(), true), "false", false],
    [z._default(z.boolean(), true), "FALSE", false],
    [z._default(z.boolean(), true), "0", false],
    [z._default(z.boolean(), true), "", true],
    [z.optional(z.nullable(z.boolean())), "On", true],
    [z.int(), " 80\n", 80],
    [z.number(), "-1.5", -1.5],
    [z.bigint(), "12345678901234567890", 12345678901234567890n],
    [z.date(), "2026-01-31", new Date(Date.UTC(2026, 0, 31))],
    [z.string(), " 007", " 007"],
    [z.enum(["1", "b"]), "1", "1"],
    [z.literal([1, true]), "true", true],
    [z.union([z.int(), z.literal("auto")]), "4", 4],
    [z.array(z.int()), "1, 2,", [1, 2]],
    [z.array(z.string()), '["a,b"]', ["a,b"]],
    [z.object({ at: z.date(), id: z.bigint() }), '{"at":"1970-01-01","id":1}', { at: new Date(0), id: 1n }],
    [z.record(z.string(), z.int()), '{"a":1}', { a: 1 }],
    [
      z.pipe(
        z.int(),
        z.transform((n) => n * 2),
      ),
      "2",
      4,
    ],
  ])("coerces (%#)", (schema, text, value) => expect(read(schema, text)).toEqual(value));

  test.each([
    [z._default(z.int(), 1), "80a", 'VALUE, which is "80a". Expected: integer.'],
    [z.int(), "1.5", "integer"],
    [z.int(), "0x10", "integer"],
    [z.int().check(z.lte(9)), "10", /(at most |<=)9/],
    [z.coerce.boolean(), "maybe", "yes"],
    [z.date(), "2026-02-30", "ISO"],
    [z.enum(["a", "b"]), "c", 'Expected: "a" | "b".'],
    [z.array(z.int()), "[1,", "line 1, column 4"],
    [z.object({ a: z.int() }), "{}", "at a"],
    [z.pipe(z.string(), z.transform(JSON.parse)), "x", "threw"],
  ])("refuses a bad value, and never falls back (%#)", (schema, text, message) => {
    expect(() => read(schema, text)).toThrow(sundryError("INVALID_INPUT", message));
  });

  test("describes inputs", () => {
    const shape = {
      port: z._default(z.int().register(z.globalRegistry, { description: "Where to listen" }), 3000),
      apiKey: input(z.string(), { sourceName: "SERVICE_TOKEN", default: "hunter2" }),
      modes: z.array(z.enum(["a", "b"])),
    };
    expect(describeInputs(shape, { envPrefix: "MY_APP_" })).toEqual([
      {
        name: "port",
        variable: "MY_APP_PORT",
        type: "integer",
        required: false,
        default: 3000,
        description: "Where to listen",
        secret: false,
      },
      { name: "apiKey", variable: "MY_APP_SERVICE_TOKEN", type: "string", required: false, secret: true },
      { name: "modes", variable: "MY_APP_MODES", type: '("a" | "b")[]', required: true, secret: false },
    ]);
  });
});

const z = classic;

test("the order is argument, stdin, environment, inputs, default", () => {
  const names = ["a", "b", "c", "d", "e"];
  const holding = (count, value) => Object.fromEntries(names.slice(0, count).map((name) => [name, value]));
  const config = readInputs(holding(5, z.string().default("default")), {
    args: { ...holding(1, "args"), b: undefined },
    stdin: JSON.stringify({ ...holding(2, "stdin"), c: null }),
    env: holding(3, "env"),
    inputs: holding(4, "inputs"),
  });
  expect([Object.values(config), Object.isFrozen(config)]).toEqual([
    ["args", "stdin", "env", "inputs", "default"],
    true,
  ]);
});

test("0, false and an empty string count as given", () => {
  const args = { n: 0, b: false, s: "" };
  expect(
    readInputs({ n: z.int(), b: z.boolean(), s: z.string() }, { args, env: { N: "1", B: "1", S: "1" } }),
  ).toEqual(args);
});

test.each([
  ["databaseUrl", { DATABASE_URL: "x" }, {}, "x"],
  ["databaseUrl", { "database-url": "x" }, {}, "x"],
  ["databaseUrl", { DATABASE_URL: "no", databaseUrl: "x" }, {}, "x"],
  ["databaseUrl", { DATABASE_URL: "", database_url: "x" }, {}, "x"],
  ["k8sLine1", { K8S_LINE_1: "x" }, {}, "x"],
  ["userName", { USERNAME: "no" }, {}, undefined],
  ["toString", {}, { args: {} }, undefined],
  ["port", { PORT: "no" }, { envPrefix: "APP_" }, undefined],
  ["port", { APP_PORT: "x" }, { envPrefix: "APP_", stripEnvPrefix: true }, "x"],
  ["appPort", { APP_PORT: "x" }, { envPrefix: "APP_" }, "x"],
  ["whoToGreet", { "INPUT_WHO-TO-GREET": "x" }, { envPrefix: "INPUT_" }, "x"],
  ["port", { PORT: "no" }, { fromEnv: false }, undefined],
])("%s in %j with %j is %s", (name, env, options, value) => {
  expect(readInputs({ [name]: z.string().optional() }, { env, ...options })[name]).toBe(value);
});

test("a source name replaces the name in the environment, and aliases follow it", () => {
  const shape = { apiKey: input(z.string(), { sourceName: "TOKEN", aliases: ["OLD"], required: false }) };
  const read = (options) => readInputs(shape, { env: {}, ...options }).apiKey;
  expect(
    [
      { env: { OLD: "b", TOKEN: "a" } },
      { env: { OLD: "b" } },
      { env: { API_KEY: "c" } },
      { inputs: { apiKey: "d" } },
    ].map(read),
  ).toEqual(["a", "b", undefined, "d"]);
});

test("Base64 is decoded first, and arguments are not decoded", () => {
  const shape = {
    a: input(z.object({ n: z.int() }), { decodeBase64: true, decodeYaml: true }),
    b: input(z.string(), { decodeJson: true }),
  };
  expect(readInputs(shape, { env: { A: btoa("n: 1") }, args: { b: "plain" } })).toEqual({
    a: { n: 1 },
    b: "plain",
  });
});

test("one error lists every problem, says how to supply each, and shows no secret", () => {
  const error = failure(() =>
    readInputs(
      {
        port: z.int(),
        host: z.string(),
        apiKey: z.string().refine(() => false, { error: ({ input: value }) => `bad ${value}` }),
        pin: input(z.strictObject({}), { secret: true }),
        url: z.email(),
        settings: input(z.unknown(), { decodeYaml: true }),
      },
      {
        envPrefix: "APP_",
        stdin: "{}",
        env: {
          APP_PORT: "80a",
          APP_API_KEY: "hunter2",
          APP_PIN: '{"hunter2":1}',
          APP_URL: "db://u:hunter2@h",
          APP_SETTINGS: "*hunter2",
          APP_OTHER: "hunter2",
        },
      },
    ),
  );
  expect(error).toBeInstanceOf(InputError);
  expect(error.issues.map(({ name }) => name)).toEqual(["port", "host", "apiKey", "pin", "url", "settings"]);
  expect(error).toEqual(
    sundryError(
      "INVALID_INPUT",
      '- Input "host" is missing. Expected: string. Set "host" in the JSON on stdin, or the variable APP_HOST.',
    ),
  );
  expect(error.stack + JSON.stringify(error)).not.toContain("hunter2");
  expect(() => readInputs({ host: z.string() }, { env: {} })).toThrow(sundryError("MISSING_INPUT"));
});

test.each([
  ['{\n"a" 1}', 2, 5],
  ["\n [1]", 2, 2],
])("%j on stdin is an error with its position", (stdin, line, column) => {
  expect(() => readInputs({ a: z.int() }, { stdin })).toThrow(
    sundryError("INVALID_INPUT", "stdin", { line, column }),
  );
});

test("withInputs reads at each call what it was not given", async () => {
  const env = { DOMAIN: "a.test" };
  const list = withInputs(
    { domain: z.string(), limit: z.int().default(100) },
    ({ domain, limit }, extra) => [domain, limit, extra],
    { env },
  );
  expect(list()).toEqual(["a.test", 100, undefined]);
  env.LIMIT = "5";
  expect(list({ domain: "example.com" }, "x")).toEqual(["example.com", 5, "x"]);
  await expect(withInputs({ none: z.int() }, async () => {}, { env })()).rejects.toEqual(
    sundryError("MISSING_INPUT", "the argument none"),
  );
});

test.each([
  () => readInputs(z.string()),
  () => readInputs({ a: String }),
  () => readInputs({}, { env: "A=1" }),
  () => readInputs({}, { fromEnvironment: false }),
  () => input(z.int(), { aliases: "a" }),
  () => withInputs({}, () => {}, { stdinTimeout: -1 }),
])("a bad declaration is refused (%#)", (work) => expect(work).toThrow(sundryError("INVALID_OPTION")));

test.each([
  ["one item a line", classic.array(classic.string()), "a,b\r\nc\n", ["a,b", "c"]],
  ["an empty place in a tuple", classic.tuple([classic.string()], classic.string()), "a,,c", ["a", "", "c"]],
  ["a set", classic.set(classic.int()), "1,2", new Set([1, 2])],
  [
    "an intersection",
    classic.object({ a: classic.int() }).and(classic.object({ b: classic.int() })),
    '{"a":"1","b":"2"}',
    { a: 1, b: 2 },
  ],
])("%s is read", (_, x, X, value) => expect(readInputs({ x }, { env: { X } }).x).toEqual(value));

test("a variable that only looks like an input's is not read", () => {
  const shape = { le: classic.string().optional() };
  expect(readInputs(shape, { env: { _LE: "x" } }).le).toBeUndefined();
  expect(readInputs(shape, { env: { APPLE: "x" }, envPrefix: "APP" }).le).toBeUndefined();
  expect(readInputs(shape, { env: { APP_LE: "x" }, envPrefix: "APP" }).le).toBe("x");
});

describe("schemas that zod would let make something of anything", () => {
  const from = (schema, options) => readInputs({ x: schema }, { env: {}, ...options }).x;

  test.each([
    z.coerce.string(),
    z.coerce.boolean(),
    z.union([z.coerce.number(), z.coerce.string()]).nullable(),
  ])("a missing input stays missing (%#)", (schema) =>
    expect(() => from(schema)).toThrow(sundryError("MISSING_INPUT")),
  );

  test.each([
    [z.coerce.string().optional(), {}, undefined],
    [z.coerce.string().catch("d"), {}, "d"],
    [z.coerce.number().default(5), { stdin: { x: null } }, 5],
    [z.coerce.number().nullable(), { stdin: { x: null } }, null],
    [z.string().catch("d"), { stdin: { x: null }, env: { X: "e" } }, "e"],
    [z.preprocess((value) => value || undefined, z.int().optional()), { env: { X: "5" } }, 5],
    [z.preprocess((value) => value.split(" "), z.array(z.string())), { env: { X: "a b" } }, ["a", "b"]],
    [z.preprocess((value) => value, z.coerce.boolean()), { env: { X: "false" } }, false],
    [z.object({}).catchall(z.coerce.boolean()), { env: { X: '{"a":"false"}' } }, { a: false }],
    [z.stringbool(), { stdin: { x: false } }, false],
    [z.union([z.boolean(), z.number()]), { stdin: { x: 1 } }, 1],
    [z.preprocess((value) => value === "true", z.coerce.boolean()), { env: { X: "true" } }, true],
    [z.preprocess((value) => value.trim(), z.coerce.number()), { env: { X: "5" } }, 5],
    [z.preprocess((value) => value ?? "80", z.coerce.number()), {}, 80],
    [z.coerce.number().default(4).or(z.literal("a")), {}, 4],
    [z.coerce.string(), { args: { x: new URL("a:b") } }, "a:b"],
  ])("the value is what was meant (%#)", (schema, options, value) =>
    expect(from(schema, options)).toEqual(value),
  );

  test.each([
    [z.coerce.boolean(), []],
    [z.preprocess((value) => value, z.coerce.boolean()), "nope"],
    [z.preprocess((value) => (typeof value === "string" ? value * 1000 : value), z.number().max(5000)), "10"],
    [z.union([z.coerce.boolean(), z.int()]), "maybe"],
  ])("a value of another type is refused (%#)", (schema, x) =>
    expect(() => from(schema, { stdin: { x } })).toThrow(sundryError("INVALID_INPUT")),
  );
});

test("a name that starts like the prefix does not take another input's variable", () => {
  const options = { envPrefix: "APP_", env: { APP_NAME: "n" } };
  const appName = z.string().default("d");
  expect(readInputs({ appName, name: z.string() }, options)).toEqual({ appName: "d", name: "n" });
  expect(readInputs({ appName }, options)).toEqual({ appName: "n" });
});
