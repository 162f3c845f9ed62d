import { expect, test } from "vitest";
import * as z from "zod";
import {
  DirectedInputsClass,
  directedInputs,
  getInputContext,
  input,
  inputConfig,
  readInputs,
  withInputs,
} from "../index.js";

/** What `onSecret` gets while `work` runs, which may fail. */
function handed(work) {
  const calls = [];
  try {
    work({ onSecret: (...values) => calls.push(values) });
  } catch (error) {
    if (error.name !== "InputError") throw error;
  }
  expect(calls.filter((values) => values.length !== 1 || typeof values[0] !== "string")).toEqual([]);
  return calls.flat().sort();
}

const text = z.string();
const encoded = btoa('{"password":"S","host":"h"}');

test.each([
  [{ apiKey: text, host: text }, { API_KEY: "S", HOST: "h" }, ["S"]],
  [{ pin: input(z.int(), { secret: true }) }, { PIN: "0123" }, ["0123", "123"]],
  [{ port: z.int(), token: text.min(9) }, { PORT: "x", TOKEN: "S\n" }, ["S", "S\n"]],
  [{ token: input(text, { decodeBase64: true }) }, { TOKEN: btoa("S") }, ["S", btoa("S")]],
  [{ token: text.transform((it) => it.toUpperCase()) }, { TOKEN: "s" }, ["S", "s"]],
  [{ token: text.default("S") }, {}, ["S"]],
  [{ tokens: z.array(text) }, { TOKENS: "S,T" }, ["S", "S,T", "T"]],
  [{ db: z.object({ host: text, password: text }) }, { DB_HOST: "h", DB_PASSWORD: "S" }, ["S"]],
  [{ db: z.object({ port: z.int(), password: text }) }, { DB: '{"port":"x","password":"S"}' }, ["S"]],
  [{ users: z.array(z.any()) }, { USERS: '[{"name":"n","tokens":["S"]}]' }, ["S"]],
  [{ credentials: z.object({ id: text }) }, { CREDENTIALS_ID: "S" }, ["S"]],
  [{ credentials: text }, { CREDENTIALS: '{"id":"S"}' }, ["S", '{"id":"S"}']],
  [{ db: input(z.any(), { decodeBase64: true, decodeJson: true }) }, { DB: encoded }, ["S", encoded]],
  [{ sortKey: input(text, { secret: false }) }, { SORT_KEY: "name" }, []],
  [{ useToken: z.boolean(), authMode: z.enum(["basic"]) }, { USE_TOKEN: "true", AUTH_MODE: "basic" }, []],
  [{ auth: z.object({ mode: z.enum(["basic"]), id: text }) }, { AUTH_MODE: "basic", AUTH_ID: "S" }, ["S"]],
])("onSecret gets the secrets as given and as decoded (%#)", (shape, env, secrets) => {
  expect(handed((options) => readInputs(shape, { env, ...options }))).toEqual(secrets);
});

test("onSecret comes before any schema and any warning", () => {
  const order = [];
  readInputs(
    { path: text.refine(() => order.push("schema")), token: text },
    {
      env: { PATH: "/bin", TOKEN: "S" },
      onSecret: () => order.push("secret"),
      onWarning: () => order.push("warning"),
    },
  );
  expect(order).toEqual(["secret", "schema", "warning"]);
});

test("an argument may hold itself", () => {
  const db = { password: "S" };
  db.self = db;
  expect(
    handed((options) => readInputs({ db: z.any() }, { fromEnv: false, args: { db }, ...options })),
  ).toEqual(["S"]);
});

function job(options, decorate = (method) => method) {
  class Job {
    run({ token }) {
      return token;
    }
  }
  Job.prototype.run = decorate(Job.prototype.run, { kind: "method" });
  directedInputs(options)(Job);
  return new Job();
}

test.each([
  ["withInputs", (options) => withInputs({ token: text }, () => {}, options)()],
  ["a class's shape", (options) => job({ ...options, shape: { token: text } }).run()],
  ["@inputConfig", (options) => job(options, inputConfig("token")).run()],
  ["getInput", (options) => new DirectedInputsClass(options).getInput("token")],
  ["a context", (options) => getInputContext(new DirectedInputsClass(options)).get("token")],
  ["a loose object", ({ onSecret }) => readInputs(z.looseObject({}), { stdin: { token: "S" }, onSecret })],
])("onSecret serves %s", (_, work) => {
  expect(handed((options) => work({ env: { TOKEN: "S" }, ...options }))).toEqual(["S"]);
});
