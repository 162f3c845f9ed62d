import { runProgram } from "@test/program";
import ts from "typescript";
import { expect, test } from "vitest";

const source = `
import { directedInputs, inputConfig } from "@sundry/directed-inputs";
import * as z from "zod";

const shape = { domain: z.string(), limit: z.int().default(100), apiKey: z.string(), unset: z.string() };
@directedInputs({ shape, env: { DOMAIN: "a.test", API_KEY: "k", DEBUG: "false", RETRIES: "3" } })
class Users {
  list({ domain, limit, page } = {}) { return [domain, limit, page ?? null]; }
  static key(inputs) { return inputs.apiKey; }
  async needs({ unset }) { return unset; }
  greet(name = "world") { return name; }
  retry(options = { times: 3 }) { return options.times; }
  same(value) { return value; }
  save(user) { user.isSaved = true; return JSON.stringify(user); }
  @inputConfig("debug", { default: true })
  @inputConfig("retries", { default: 1 })
  both({ debug, retries, domain }) { return [debug, retries, domain]; }
}

@directedInputs({ shape: z.object({ a: z.int(), b: z.int() }).refine(({ a, b }) => a < b), env: { A: "1", B: "2" } })
class Range {
  all(inputs) { return { ...inputs }; }
}

const [users, user] = [new Users(), { id: 1 }];
const attempt = async (work) => { try { return await work(); } catch (error) { return error.code; } };
console.log(JSON.stringify({
  filled: [users.list(), users.list(Object.freeze({ limit: "5", page: 2 })), Users.key(), users.both()],
  required: [await users.needs().catch((error) => error.code), await users.needs({ unset: "given" })],
  untouched: [users.greet(), users.greet("you"), users.save(user), user, users.retry(), users.same(user) === user],
  rules: [new Range().all(), await attempt(() => new Range().all({ a: 3 }))],
}));`;

test.each([false, true])(
  "a shape fills every method with what it reads (experimental: %s)",
  async (experimentalDecorators) => {
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      experimentalDecorators,
    };
    const { stdout, stderr } = await runProgram(ts.transpileModule(source, { compilerOptions }).outputText);
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual({
      filled: [["a.test", 100, null], ["a.test", 5, 2], "k", [false, 3, "a.test"]],
      required: ["MISSING_INPUT", "given"],
      untouched: ["world", "you", '{"id":1,"isSaved":true}', { id: 1, isSaved: true }, 3, true],
      rules: [{ a: 1, b: 2 }, "INVALID_INPUT"],
    });
  },
);
