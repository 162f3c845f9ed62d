import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { DirectedInputsClass, directedInputs, getInputContext, input, readInputs } from "../index.js";

const text = z.string().default("default");

describe("a key that is no input's", () => {
  const fields = { region: text, gitHubOrg: text, db: z.object({ host: text }).optional() };

  test.each([{ stdin: '{"regoin":"us"}' }, { inputs: { regoin: "us" } }, { args: { regoin: "us" } }])(
    "in %j is refused by a strict object only",
    (options) => {
      for (const shape of [
        z.strictObject(fields),
        mini.strictObject(fields),
        z.strictObject(fields).refine(() => true),
      ])
        expect(() => readInputs(shape, { env: {}, ...options })).toThrow(
          sundryError("INVALID_INPUT", "regoin"),
        );
      expect(readInputs(z.object(fields), { env: {}, ...options }).region).toBe("default");
    },
  );

  test("is not another spelling, a field, or any variable", () => {
    const stdin = { REGION: "us", db_host: "h", github_org: "o" };
    expect(readInputs(z.strictObject(fields), { env: { OTHER: "1" }, stdin })).toEqual({
      region: "us",
      gitHubOrg: "o",
      db: { host: "h" },
    });
  });

  test("is kept by a catchall", () => {
    const options = { env: { C: "3" }, stdin: { a: "1" }, inputs: { a: 9, b: 2 } };
    expect(readInputs(z.object({}).catchall(z.int()), options)).toEqual({ a: 1, b: 2 });
  });

  test("is refused under a class's shape, whose methods may take other arguments", () => {
    function where(stdin) {
      class Job {
        where({ region, other }) {
          return region + other;
        }
      }
      directedInputs({ shape: z.strictObject(fields), env: {}, stdin })(Job);
      return new Job().where({ other: "!" });
    }
    expect(where({ region: "us" })).toBe("us!");
    expect(() => where({ regoin: "us" })).toThrow(sundryError("INVALID_INPUT", "regoin"));
  });
});

describe("a system variable", () => {
  function warningsOf(shape, options) {
    const found = [];
    readInputs(shape, {
      env: { PATH: "/hunter2", REGION: "eu" },
      onDiagnostic: (it) => found.push(it),
      ...options,
    });
    return found;
  }

  test.each([{ stdin: "{}" }, {}, { env: { Path: "/hunter2" } }])("gives a warning with %j", (options) => {
    const found = warningsOf({ path: text, region: text }, options);
    expect(found).toMatchObject([
      { reason: "system-variable", message: expect.stringMatching(/envPrefix or fromEnv/) },
    ]);
    expect(JSON.stringify(found)).not.toContain("hunter2");
  });

  test.each([
    [{ path: text }, { stdin: { path: "." } }],
    [{ path: text }, { fromEnv: false }],
    [{ path: text }, { envPrefix: "APP_", env: { APP_PATH: "." } }],
    [{ PATH: text }, {}],
    [{ path: input(text, { sourceName: "PATH" }) }, {}],
    [{ search: input(text, { aliases: ["PATH"] }) }, {}],
  ])("gives none when it is meant or not read (%#)", (shape, options) =>
    expect(warningsOf(shape, options)).toEqual([]),
  );
});

describe("a name with other breaks between its words", () => {
  test.each([
    ["gitHubToken", { env: { GITHUB_TOKEN: "x" } }, "x"],
    ["oauthId", { env: { O_AUTH_ID: "x" } }, "x"],
    ["gitHubToken", { env: { "INPUT_GITHUB-TOKEN": "x" }, envPrefix: "INPUT_" }, "x"],
    ["gitHubToken", { stdin: { githubToken: "x" } }, "x"],
    ["gitHubToken", { args: { "github-token": "x" } }, "x"],
    ["gitHubToken", { env: { GITHUB_TOKEN: "no", GIT_HUB_TOKEN: "x" } }, "x"],
    ["gitHubToken", { env: { GITHUB_TOKEN: "no" }, inputs: { gitHubToken: "x" } }, "x"],
    ["userName", { env: { USERNAME: "no" } }, "default"],
  ])("%s with %j is %s", (name, options, value) =>
    expect(readInputs({ [name]: text }, { env: {}, ...options })[name]).toBe(value),
  );

  test("serves a field and a context, and leaves another input its variable", () => {
    const env = { GITHUB_TOKEN: "x" };
    expect(readInputs({ gitHub: z.object({ token: text }) }, { env })).toEqual({ gitHub: { token: "x" } });
    expect(getInputContext(new DirectedInputsClass({ env })).get("gitHubToken")).toBe("x");
    expect(readInputs({ gitHubToken: text, githubToken: text }, { env })).toEqual({
      gitHubToken: "default",
      githubToken: "x",
    });
  });
});

describe("allowEmpty", () => {
  const read = (x, options) => readInputs({ x }, { envPrefix: "INPUT_", env: { INPUT_X: "" }, ...options }).x;

  test.each([
    [text, ""],
    [z.array(z.string()).default(["a"]), []],
    [z.enum(["", "a"]).default("a"), ""],
    [z.int().default(3), 3],
    [z.url().optional(), undefined],
    [z.string().email().optional(), undefined],
    [z.stringbool().default(true), true],
    [z.enum(["a"]).default("a"), "a"],
    [input(text, { allowEmpty: false }), "default"],
    [input(text, { decodeJson: true }), "default"],
  ])("for all inputs covers text and lists (%#)", (schema, value) =>
    expect(read(schema, { allowEmpty: true })).toEqual(value),
  );

  test("for one input covers it and its fields", () => {
    expect([read(text), read(input(text, { allowEmpty: true }))]).toEqual(["default", ""]);
    const x = input(z.object({ a: text, n: z.int().default(1) }), { allowEmpty: true });
    expect(read(x, { env: { INPUT_X_A: "", INPUT_X_N: "" } })).toEqual({ a: "", n: 1 });
  });

  test("lets the schema refuse empty text, and prefers an alias with a value", () => {
    expect(() => read(z.string().min(1).default("v"), { allowEmpty: true })).toThrow(
      sundryError("INVALID_INPUT"),
    );
    expect(
      read(input(text, { aliases: ["y"] }), { allowEmpty: true, env: { INPUT_X: "", INPUT_Y: "y" } }),
    ).toBe("y");
  });

  test("serves a class", () => {
    const job = new DirectedInputsClass({ env: { A: "" }, allowEmpty: true });
    expect([
      job.getInput("a", "v"),
      job.getInput("a", 1),
      job.getInput("a", "v", { allowEmpty: false }),
      job.inputs,
    ]).toEqual(["", 1, "v", { A: "" }]);
  });
});
