import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { readInputs } from "../index.js";

function read(store, env, options) {
  const warnings = [];
  const value = readInputs({ store }, { env, onWarning: (text) => warnings.push(text), ...options }).store;
  return { value, warnings };
}

describe("a union of objects", () => {
  const union = z.discriminatedUnion("mode", [
    z.strictObject({ mode: z.literal("fs"), path: z.string().optional(), sync: z.boolean().optional() }),
    z.strictObject({
      mode: z.enum(["s3", "r2"]),
      bucket: z.string(),
      path: z.string().optional(),
      port: z.int().optional(),
    }),
  ]);
  const store = union.default({ mode: "fs", path: "/data", sync: true });

  test.each([
    [{}, {}, { mode: "fs", path: "/data", sync: true }],
    [{ STORE_SYNC: "no" }, {}, { mode: "fs", path: "/data", sync: false }],
    [{ STORE_MODE: "s3", STORE_BUCKET: "b", STORE_PORT: "1" }, {}, { mode: "s3", bucket: "b", port: 1 }],
    [{ STORE_MODE: "fs", STORE_BUCKET: "b" }, {}, { mode: "fs", path: "/data", sync: true }],
    [{ STORE: '{"mode":"r2"}', STORE_BUCKET: "b" }, {}, { mode: "r2", bucket: "b" }],
    [{ STORE_BUCKET: "b" }, { inputs: { store: { mode: "s3" } } }, { mode: "s3", bucket: "b" }],
    [{ STORE_MODE: "s3", STORE_BUCKET: "b" }, { args: { store: { mode: "fs" } } }, { mode: "fs" }],
  ])("from %j and %j is %j", (env, options, value) =>
    expect(read(store, env, options)).toEqual({ value, warnings: [] }),
  );

  test.each([
    [store, { STORE_MODE: "s3" }, "MISSING_INPUT", "Set the variable STORE_BUCKET"],
    [
      store,
      { STORE_MODE: "gcs" },
      "INVALID_INPUT",
      'STORE_MODE, which is "gcs". Expected: "fs" | "s3" | "r2".',
    ],
    [store, { STORE_MODE: "s3", STORE_BUCKET: "b", STORE_PORT: "x" }, "INVALID_INPUT", "STORE_PORT"],
    [union, { STORE_BUCKET: "b" }, "MISSING_INPUT", "Set the variable STORE_MODE"],
    [union.optional(), { STORE_BUCKET: "b" }, "MISSING_INPUT", "Set the variable STORE_MODE"],
  ])("is refused when it is not whole (%#)", (schema, env, code, message) =>
    expect(() => read(schema, env)).toThrow(sundryError(code, message)),
  );

  test("warns of a variable that the default's member has no field for", () => {
    expect(read(store, { STORE_BUCKET: "b" }).warnings).toEqual([
      expect.stringMatching(/STORE_BUCKET.*"store.mode"/),
    ]);
  });

  test("with no tag is the member that reads the variables", () => {
    const plain = z.union([
      z.literal(false),
      z.object({ url: z.string() }),
      z.object({ host: z.string(), port: z.int() }),
    ]);
    for (const schema of [plain.default({ url: "u" }), plain.default(false)]) {
      expect(read(schema, { STORE_HOST: "h", STORE_PORT: "1" }).value).toEqual({ host: "h", port: 1 });
      expect(() => read(schema, { STORE_HOST: "h" })).toThrow(sundryError("MISSING_INPUT", "STORE_PORT"));
    }
    expect(read(plain, { STORE: "false", STORE_URL: "u" }).value).toBe(false);
  });
});

test("an intersection has the fields of both sides, also as the shape", () => {
  const both = z
    .object({ a: z.int(), tls: z.object({ on: z.boolean() }) })
    .and(z.object({ b: z.int().default(2), tls: z.object({ port: z.int() }) }));
  const value = { a: 1, b: 2, tls: { on: true, port: 3 } };
  const fallback = { a: 0, b: 2, tls: { on: true, port: 0 } };
  expect(read(both.default(fallback), { STORE_A: "1", STORE_TLS_PORT: "3" }).value).toEqual(value);
  expect(readInputs(both, { env: { A: "1", TLS_ON: "yes", TLS_PORT: "3" } })).toEqual(value);
});

test("an object behind a preprocess has its fields", () => {
  const schema = z.preprocess((value) => value ?? {}, z.object({ port: z.int().default(1) }));
  expect(read(schema, { STORE_PORT: "2" }).value).toEqual({ port: 2 });
});

test("a record has the fields that its enum names", () => {
  const keys = z.enum(["cpu", "mem"]);
  expect(read(z.record(keys, z.int()).default({ cpu: 1, mem: 1 }), { STORE_CPU: "4" }).value).toEqual({
    cpu: 4,
    mem: 1,
  });
  expect(read(z.partialRecord(keys, z.int()), { STORE: '{"cpu":4}', STORE_CPU: "4" }).value).toEqual({
    cpu: 4,
  });
});

test("a recursive union ends", () => {
  const tree = z.lazy(() =>
    z.union(
      Array.from({ length: 20 }, (_, index) =>
        z.object({ kind: z.literal(index), next: z.union([tree, z.null()]).optional() }),
      ),
    ),
  );
  expect(read(tree, { STORE_KIND: "7" }).value).toEqual({ kind: 7 });
});
