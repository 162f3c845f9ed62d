import { sundryError } from "@test/errors";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { encodeHcl2, encodeJson, encodeToml, encodeYaml } from "../index.js";
import { loadHcl2, loadJson, loadToml, loadYaml, SchemaError } from "./index.js";

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.unreachable("Nothing was thrown.");
}

const placesOf = (work) =>
  errorOf(work).issues.map(({ path, line, column }) => `${path.join(".")} ${line}:${column}`);

const custom = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const refusing = (...paths) => custom(() => ({ issues: paths.map((path) => ({ path, message: "no" })) }));

describe.each([
  ["zod", z.strictObject({ db: z.object({ host: z.string(), port: z.number() }), ids: z.array(z.number()) })],
  [
    "valibot",
    v.strictObject({ db: v.object({ host: v.string(), port: v.number() }), ids: v.array(v.number()) }),
  ],
  ["arktype", type({ "+": "reject", db: { host: "string", port: "number" }, ids: "number[]" })],
])("%s", (_, schema) => {
  test.each([
    [loadYaml, "# c\nids: [1, x]\nmore: 1\ndb:\n  port: y\n", ["2:10", "3:1", "4:1", "5:9"]],
    [
      loadJson,
      '{ // c\n"ids": [1, "x"],\n"more": 1,\n"db": {\n  "port": "y",\n}}',
      ["2:12", "3:1", "4:7", "5:11"],
    ],
    [loadToml, '# c\nids = [1, "x"]\nmore = 1\n[db]\nport = "y"', ["2:11", "3:1", "4:1", "5:8"]],
    [loadHcl2, '# c\nids = [1, "x"]\nmore = 1\ndb = {\n  port = "y"\n}', ["2:11", "3:1", "4:6", "5:10"]],
  ])("%o places a bad item, an unknown key, a missing key and a bad value", (load, text, places) => {
    const expected = ["ids.1", "more", "db.host", "db.port"].map((path, index) => `${path} ${places[index]}`);
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    for (const source of [text, windows, new TextEncoder().encode(windows)])
      expect(placesOf(() => load(source, schema))).toEqual(expected);
  });

  test("a good text gives the value", () => {
    expect(loadYaml("db: { host: a, port: 1 }\nids: []", schema)).toEqual({
      db: { host: "a", port: 1 },
      ids: [],
    });
  });
});

test("the error shows each issue with its file, and has the first one's position", () => {
  const schema = z.strictObject({ port: z.int(), host: z.string().default("a") });
  const error = errorOf(() => loadYaml("a: 1\nb: 2\nport: x", schema, { filePath: "app.yaml" }));
  expect(error).toBeInstanceOf(SchemaError);
  expect(error).toEqual(sundryError("INVALID_INPUT", "", { reason: "schema-mismatch", line: 1, column: 1 }));
  expect(error.message.split("\n").slice(1)).toEqual([
    '  app.yaml:1:1 a: Unrecognized key: "a"',
    '  app.yaml:2:1 b: Unrecognized key: "b"',
    "  app.yaml:3:7 port: Invalid input: expected number, received string",
  ]);
  expect(error.issues[2]).toEqual({ path: ["port"], message: expect.any(String), line: 3, column: 7 });
  expect(loadYaml("port: 1", schema)).toEqual({ port: 1, host: "a" });
});

test.each([
  [loadYaml, "a: &x\n  k: 1\nb: *x\n", ["b", "k"], "2:6"],
  [loadYaml, "a: &x\n  k: 1\nb: *x\n", ["b", "missing"], "1:1"],
  [loadYaml, "a: &x { k: p }\nb: &y { k: q }\nc:\n  <<: [*y, *x]\n", ["c", "k"], "2:12"],
  [loadYaml, "a: &x { k: p }\nc:\n  <<: *x\n  k: own\n", ["c", "k"], "4:6"],
  [loadYaml, "a: &x [&x p]\nb: *x\n", ["b"], "1:11"],
  [loadYaml, "&k a: p\nb: { *k : q }\n", ["b", "a"], "2:11"],
  [loadYaml, "a: !If [p, q]\n", ["a", "value", 1], "1:12"],
  [loadYaml, "- [a: p]\n- ? b\n", [0, 0, "a"], "1:7"],
  [loadYaml, "007: p\n__proto__: q\n", ["__proto__"], "2:12"],
  [loadYaml, "", ["a"], "1:1"],
  [loadJson, '{"a": 1,\n "a": 2}', ["a"], "2:7"],
  [loadToml, "[[s]]\na = 1\n[[s]]\nb.c = { d = 1 }\n", ["s", 1, "b", "c", "d"], "4:13"],
  [loadToml, "[[s]]\na = 1\n[[s]]\nb.c = 1\n", ["s", 1, "a"], "3:1"],
  [loadToml, "[s]\na = 1\nb.c = 1\n", ["s", "b", "missing"], "3:1"],
  [loadToml, "x = 1\n[a.b]\n[c.d]\n[a]\n", ["a", "missing"], "4:1"],
  [loadToml, "x = 1\n[a.b]\n", ["a", "missing"], "2:1"],
  [loadHcl2, 'r "t" "a" {}\nr "t" "b" {\n  n = f(1)\n}\n', ["r", 1, "t", "b", "n"], "3:7"],
  [loadHcl2, 'r "t" "a" {}\nr "t" "b" {}\n', ["r", 1, "t", "b", "missing"], "2:1"],
])("%o of %j has %j at %s", (load, text, path, place) => {
  expect(placesOf(() => load(text, refusing(path)))).toEqual([`${path.join(".")} ${place}`]);
});

test("in any data, the position of a number is where its digits are", () => {
  const key = fc.constantFrom("a", "b c", "1", "é", "a.b", "__proto__");
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.nat(),
      fc.constant("x\n# ]"),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("record"),
    ),
    record: fc.dictionary(key, tie("value"), { noNullPrototype: true }),
  }));
  const numbersIn = (value, path) =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([name, item]) => numbersIn(item, [...path, name]))
      : typeof value === "number"
        ? [[path, value]]
        : [];
  const format = fc.constantFrom(
    [loadYaml, encodeYaml],
    [loadJson, (value) => encodeJson(value, { indent: 1 })],
    [loadToml, encodeToml],
    [loadHcl2, encodeHcl2],
  );
  fc.assert(
    fc.property(record, format, (inner, [load, encode]) => {
      const text = encode({ inner, last: 1 });
      const schema = custom((data) => ({
        issues: numbersIn(data, []).map(([path, value]) => ({ path, message: String(value) })),
      }));
      for (const { message, line, column } of errorOf(() => load(text, schema)).issues)
        expect(/^\d+/.exec(text.split("\n")[line - 1].slice(column - 1))?.[0]).toBe(message);
    }),
  );
});

test("the decoder's options and errors are the loader's", () => {
  expect(loadYaml("a: no", z.object({ a: z.boolean() }), { version: "1.1" })).toEqual({ a: false });
  expect(placesOf(() => loadJson('{"a":\n1}', z.map(z.string(), z.string()), { asMaps: true }))).toEqual([
    "a 2:1",
  ]);
  expect(placesOf(() => loadYaml("1\n---\nx\n", z.array(z.int()), { all: true }))).toEqual(["1 3:1"]);
  expect(() => loadJson("[[1]]", z.any(), { maxDepth: 1 })).toThrow(sundryError("LIMIT_EXCEEDED"));
  expect(() => loadYaml("a: 1\nb: [", z.any(), { filePath: "a.yml" })).toThrow(
    sundryError("INVALID_INPUT", "a.yml", { reason: "syntax-error" }),
  );
});

test.each([
  ["zod", z.object({ a: z.string().refine(async () => true) }), /asynchronous/],
  ["valibot", v.objectAsync({}), /asynchronous/],
  ["a rejection", custom(() => Promise.reject(new Error("no"))), /asynchronous/],
  ["a throw", v.pipe(v.any(), v.transform(JSON.parse)), /threw/],
])("a schema that gives no result at once is refused: %s", (_, schema, message) => {
  expect(() => loadYaml("a: 1", schema)).toThrow(
    sundryError("INVALID_INPUT", message, { reason: "schema-failed" }),
  );
});

test("a strict schema sees no key that the text lacks", () => {
  const schema = type({ on: "number", "more?": "string" }).onUndeclaredKey("reject");
  expect([loadYaml("on: 1.0", schema), loadToml("on = 1.0", schema), loadHcl2("on = 1", schema)]).toEqual(
    Array(3).fill({ on: 1 }),
  );
  expect(loadYaml("on: 1.0\nmore: 2.0", schema)).toEqual({ on: 1, more: "2.0" });
});

test("what is not a schema is refused", () => {
  for (const schema of [undefined, { port: z.int() }])
    expect(() => loadYaml("a: 1", schema)).toThrow(sundryError("INVALID_INPUT", "Standard Schema"));
});

test("a message stays on one line, and cannot drive a terminal", () => {
  const { message } = errorOf(() => loadJson('{"a\\n": "\\u001b[2J\\nb"}', v.record(v.string(), v.number())));
  expect(message.split("\n")).toHaveLength(2);
  expect(message).not.toContain("\x1b");
});

describe("secrets", () => {
  const shown = (text, schema, load = loadYaml) => {
    const error = errorOf(() => load(text, schema));
    expect(error.issues.length).toBeGreaterThan(0);
    return error.stack.split("\n    at ")[0] + error.message + JSON.stringify(error);
  };
  const inner = { password: "string" };
  const quoting = { error: ({ input }) => `bad: ${JSON.stringify(input)}` };

  test.each([
    ["password: hunter2", v.object({ password: v.number() })],
    ["password: hunter2", type({ password: "'a' | 'b'" })],
    ["password: hunter2", type({ password: type("string > 9").and(/x/) })],
    ["password: hunter2", z.object({ password: z.number(quoting) })],
    ["password: HUNTER2", v.object({ password: v.pipe(v.string(), v.toLowerCase(), v.email()) })],
    ["password: hunter2hunter2hunter2hunter2", type({ password: "string.json.parse" })],
    [
      "secrets: { db: [{ a: hunter2 }] }",
      v.object({ secrets: v.object({ db: v.array(v.object({ a: v.number() })) }) }),
    ],
    ['db: { password: "hunter\\"\\n2" }', type({ db: type(inner).narrow(() => false) })],
    [
      "db: { password: hunter2 }",
      type({ db: type({ password: "'a'", x: "1" }).or({ password: "/b/" }).or("string[]") }),
    ],
    ["db: { password: hunter2 }", z.object({ db: z.string(quoting) })],
    ["apiKey: &k hunter2\nport: *k", v.object({ port: v.number() })],
    [
      "token: hunter2\na: 1",
      z.any().superRefine((all, context) => context.addIssue({ path: ["a"], message: `x${all.token}x` })),
    ],
  ])("%j is not quoted (%#)", (text, schema) => {
    expect(shown(text, schema)).not.toMatch(/hunter/i);
  });

  test("nor is a short one, a number, or one in another format", () => {
    expect(shown("pw: zq", v.object({ pw: v.number() }))).not.toContain("zq");
    expect(shown("pw: &k zq\nport: *k", v.object({ port: v.number() }))).not.toContain("zq");
    expect(shown("pw: 0987", type({ pw: "number < 5" }))).not.toContain("987");
    expect(
      shown('[auth]\nid = "hunter2"', v.object({ auth: v.object({ id: v.number() }) }), loadToml),
    ).not.toContain("hunter");
  });

  test("the rest of the message stays, and so do other values", () => {
    const schema = v.object({ password: v.number(), port: v.number(), token: v.string() });
    expect(
      errorOf(() => loadYaml("{ password: e, port: eighty }", schema)).issues.map(({ message }) => message),
    ).toEqual([
      'Invalid key: Expected "token" but received undefined',
      "Invalid type: Expected number but received [hidden]",
      'Invalid type: Expected number but received "eighty"',
    ]);
  });
});
