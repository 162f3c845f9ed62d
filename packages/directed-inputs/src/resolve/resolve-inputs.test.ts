import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { describeInputs, input, readInputs, withInputs } from "../index.js";

describe("names", () => {
  const shape = { dryRun: z.boolean().default(false) };

  test.each([
    [{ envPrefix: "INPUT_", env: { INPUT_DRYRUN: "true" } }, true],
    [{ envPrefix: "INPUT_", env: { INPUT_DRYRUN: "true", INPUT_DRY_RUN: "" } }, true],
    [{ envPrefix: "INPUT_", env: { INPUT_DRYRUN: "true", "INPUT_DRY-RUN": "false" } }, false],
    [{ env: { DRYRUN: "true" } }, false],
    [{ env: { DRY_RUN: "false" }, args: { "dry-run": true } }, true],
    [{ env: {}, args: { "dry-run": true, dryRun: false } }, false],
    [{ env: {}, args: Object.assign(Object.create(null), { dry_run: "yes" }) }, true],
  ])("dryRun with %j is %s", (options, dryRun) => expect(readInputs(shape, options)).toEqual({ dryRun }));

  test("a joined name may hold digits", () => {
    const options = { envPrefix: "INPUT_", env: { INPUT_S3BUCKETNAME: "b" } };
    expect(readInputs({ s3BucketName: z.string() }, options)).toEqual({ s3BucketName: "b" });
  });

  test("another input's variable or argument is not taken", () => {
    const text = z.string().optional();
    const options = { envPrefix: "APP_", env: { APP_USERNAME: "u" }, args: { a_b: "x" } };
    expect(readInputs({ userName: text, username: text, aB: text, a_b: text }, options)).toEqual({
      username: "u",
      a_b: "x",
    });
  });
});

describe("a z.object as the shape", () => {
  const range = z
    .object({ min: z.int().default(1), max: z.int(), token: z.string().optional() })
    .refine(({ min, max }) => min <= max, { path: ["max"], error: "must not be under min" })
    .refine(({ token }) => !token, { error: ({ input: { token } }) => `bad ${token}` });

  test("gives frozen values, in every form", () => {
    const values = readInputs(range, { env: { MAX: "5" } });
    expect([values, Object.isFrozen(values)]).toEqual([{ min: 1, max: 5 }, true]);
    expect(withInputs(range, ({ min, max }) => max - min, { env: { MAX: "5" } })({ min: 2 })).toBe(3);
    expect(describeInputs(range).map(({ variable }) => variable)).toEqual(["MIN", "MAX", "TOKEN"]);
    expect(readInputs(mini.object({ a: mini.int() }), { env: { A: "1" } })).toEqual({ a: 1 });
  });

  test.each([
    [{ MIN: "9", MAX: "5" }, "INVALID_INPUT", 'Input "max" is not valid: must not be under min.'],
    [{ MAX: "5", TOKEN: "hunter2" }, "INVALID_INPUT", "The inputs do not go together: a rule is broken."],
    [{}, "MISSING_INPUT", "the variable MAX"],
  ])("%j is refused", (env, code, message) => {
    expect(() => readInputs(range, { env })).toThrow(sundryError(code, message));
  });

  test("applies each transform once", () => {
    const schema = z.object({ n: z.int().transform((n) => n * 2) }).transform(({ n }) => ({ twice: n }));
    expect(readInputs(schema, { env: { N: "2" } })).toEqual({ twice: 4 });
  });
});

describe("a nested object", () => {
  const db = z.object({
    host: z.string(),
    port: z.int().default(5432),
    pool: z.object({ maxSize: z.int() }).optional(),
  });
  const read = (options, schema = db) => readInputs({ db: schema }, { env: {}, ...options }).db;

  test.each([
    [{ env: { DB_HOST: "a" } }, { host: "a", port: 5432 }],
    [
      { env: { DB_HOST: "env" }, args: { "db-host": "cli" }, stdin: { db_port: "1" } },
      { host: "cli", port: 1 },
    ],
    [
      { envPrefix: "X_", env: { X_DB_HOST: "a", X_DB_POOL_MAX_SIZE: "3" } },
      { host: "a", port: 5432, pool: { maxSize: 3 } },
    ],
    [
      { env: { DB_PORT: "1" }, inputs: { db: { host: "file", port: 2 } } },
      { host: "file", port: 1 },
    ],
    [
      { env: { DB_HOST: "env", DB_PORT: "1" }, args: { db: { host: "args" } } },
      { host: "args", port: 1 },
    ],
    [{ env: { DB: '{"host":"a","port":2}', DB_PORT: "1" } }, { host: "a", port: 1 }],
    [
      { env: { DB_HOST: "a", DB_POOL_MAX_SIZE: "3" }, stdin: { db: { pool: { maxSize: 4 } } } },
      { host: "a", port: 5432, pool: { maxSize: 4 } },
    ],
  ])("from %j is %j", (options, value) => expect(read(options)).toEqual(value));

  test("starts from its default, and stays absent when it is optional and has no field", () => {
    const fallback = { host: "localhost", port: 1 };
    for (const schema of [db.default(fallback), input(db, { default: fallback })])
      expect(read({ env: { DB_PORT: "2" } }, schema)).toEqual({ host: "localhost", port: 2 });
    expect(read({}, db.optional())).toBeUndefined();
  });

  test.each([
    [{}, "MISSING_INPUT", "each field, such as the variable DB_HOST"],
    [
      { DB_PORT: "1" },
      "MISSING_INPUT",
      'Input "db.host" is missing. Expected: string. Set the variable DB_HOST.',
    ],
    [{ DB_HOST: "a", DB_PORT: "x" }, "INVALID_INPUT", 'Input "db.port" is not valid in the variable DB_PORT'],
  ])("from %j is refused", (env, code, message) =>
    expect(() => read({ env })).toThrow(sundryError(code, message)),
  );

  test("leaves a variable to the input of that name, and may be recursive", () => {
    const node = z.object({
      name: z.string(),
      get next() {
        return node.optional();
      },
    });
    const shape = { db: db.optional(), dbHost: z.string(), node };
    expect(readInputs(shape, { env: { DB_HOST: "a", NODE_NAME: "n" } })).toEqual({
      dbHost: "a",
      node: { name: "n" },
    });
  });
});
