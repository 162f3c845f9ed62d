import { once } from "node:events";
import { homedir } from "node:os";
import { join } from "node:path";
import { programFolder, runNode, runOnTerminal, startNode } from "@test/program";
import { hasTools } from "@test/system";
import { describe, expect, test } from "vitest";
import { input, pathInput, readInputs } from "../index.js";

const READ = `import * as z from "zod";
  import { input, readInputs } from "@sundry/directed-inputs";
  const read = () => readInputs(
    { port: z.int().default(3000), debug: z.boolean().default(false), apiKey: input(z.string(), { sourceName: "SERVICE_TOKEN", secret: true }) },
    { envPrefix: "MY_APP_", fromStdin: true, stdinTimeout: Number(process.env.WAIT ?? 10000), args: { debug: true } },
  );
  console.error("reading");
  try { read(); console.log(JSON.stringify(read())); } catch (error) { console.log(error.code); }`;

const env = { MY_APP_SERVICE_TOKEN: "t" };
const result = (port) => `{"port":${port},"debug":true,"apiKey":"t"}\n`;

describe.each([
  ["the main thread", "read.mjs"],
  ["a worker thread", "worker.mjs"],
])("in %s", (_, script) => {
  const folder = () =>
    programFolder({
      "read.mjs": READ,
      "worker.mjs": 'new (await import("node:worker_threads")).Worker("./read.mjs");',
    });

  test("a large stdin beats the environment, and is read once", async () => {
    const stdin = JSON.stringify({ padding: "x".repeat(2e6), port: "1" });
    expect(
      (await runNode([script], { cwd: folder(), input: stdin, env: { ...env, MY_APP_PORT: "2" } })).stdout,
    ).toBe(result(1));
  });

  test("/dev/null gives no inputs", async () => {
    expect((await runNode([script], { cwd: folder(), env, stdio: ["ignore", "pipe", "pipe"] })).stdout).toBe(
      result(3000),
    );
  });

  test("a writer that starts late is waited for", async () => {
    const { child, result: ended } = startNode([script], { cwd: folder(), env });
    await once(child.stderr, "readable");
    setTimeout(() => child.stdin.write('{"port"'), 200);
    setTimeout(() => child.stdin.end(": 5}"), 400);
    expect((await ended).stdout).toBe(result(5));
  });

  test("a pipe that stays open and silent times out", async () => {
    expect((await startNode([script], { cwd: folder(), env: { ...env, WAIT: "100" } }).result).stdout).toBe(
      "TIMEOUT\n",
    );
  });

  test.skipIf(process.platform === "win32" || !hasTools("python3"))("a terminal is not read", async () => {
    expect((await runOnTerminal([script], { cwd: folder(), env })).shown).toContain(result(3000).trim());
  });
});

test("a path is absolute with ~ expanded, from a source or a default", () => {
  const shape = {
    a: pathInput(),
    b: pathInput().default("~"),
    c: input(pathInput(), { default: "~x" }),
    d: pathInput().optional(),
  };
  expect(readInputs(shape, { env: { A: "~/x" } })).toEqual({
    a: join(homedir(), "x"),
    b: homedir(),
    c: join(process.cwd(), "~x"),
  });
});
