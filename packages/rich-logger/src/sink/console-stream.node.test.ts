import { readFileSync } from "node:fs";
import { join } from "node:path";
import { programFolder, runOnTerminal, runProgram, startNode } from "@test/program";
import { hasTools } from "@test/system";
import { describe, expect, test } from "vitest";

const IMPORTS = `import { fork } from "node:child_process";
  import { Worker, workerData } from "node:worker_threads";
  import { configureChildLogging, getLogQueue, getLogger, initLogger, progress, rule, shutdownLogger } from "@sundry/rich-logger";
  const log = getLogger("app");`;
const setUp = (more = "") => `initLogger("info", { console: "stdout", serialize: true, ${more} });`;
const messages = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line).message);

test.each([false, true])(
  "on stdout, records and console.log keep their order in a slow pipe (buffer: %s)",
  async (buffer) => {
    const { stdout, stderr } = await runProgram(
      `${IMPORTS} console.log('{"message":"first"}'); ${setUp(`buffer: ${buffer}`)}
    for (let n = 0; n < 500; n++)
      if (n % 50) log.info("%d", n);
      else console.log(JSON.stringify({ message: String(n), pad: "x".repeat(200000) }));
    process.exit();`,
      { slow: true },
    );
    expect([messages(stdout), stderr]).toEqual([
      ["first", ...Array.from({ length: 500 }, (_, n) => String(n))],
      "",
    ]);
  },
);

test("a later set-up goes back to stderr, and so does a name that is not known, with a warning", async () => {
  const { stdout, stderr } = await runProgram(`${IMPORTS} ${setUp()} log.error("a");
    shutdownLogger(); log.error("b");
    initLogger("info", { console: "stderr" }); log.info("c");
    initLogger("info", { console: "stdot", force: true, onWarning: console.error }); log.info("d");`);
  expect([messages(stdout), stderr]).toEqual([
    ["a"],
    expect.stringMatching(/^.*b\n.*c\n.*"stdot".*\n.*d\n$/),
  ]);
});

test("commander's defaults and lifecycle-logging follow it", async () => {
  const { stdout, stderr } = await runProgram(`import { Command } from "commander";
    import { Logging } from "@sundry/lifecycle-logging";
    import { addLoggerOptions } from "@sundry/rich-logger/commander";
    addLoggerOptions(new Command(), { console: "stdout", serialize: true })
      .action(() => { new Logging().loggedStatement("a", { logLevel: "info" }); })
      .parse();`);
  expect([messages(stdout), stderr]).toEqual([["a"], ""]);
});

test("the portable side writes every level to a server's stdout", async () => {
  const cwd = programFolder();
  const { build } = await import("esbuild");
  const contents = `import { getLogger, initLogger } from "@sundry/rich-logger"; ${setUp()}
    getLogger().warning("50%s"); getLogger().critical("b");`;
  await build({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    format: "esm",
    outfile: join(cwd, "main.mjs"),
  });
  const { stdout, stderr } = await startNode(["main.mjs"], { cwd }).result;
  expect([messages(stdout), stderr]).toEqual([["50%s", "b"], ""]);
});

test("when the reader of stdout leaves, stderr says so once and the file goes on", async () => {
  const cwd = programFolder({
    "main.mjs": `${IMPORTS} ${setUp('filename: "a.log"')} for (let n = 0; n < 5000; n++) log.info("line");`,
  });
  const { child, result } = startNode(["main.mjs"], { cwd });
  child.stdout.destroy();
  const { status, stderr } = await result;
  expect([status, messages(stderr)]).toEqual([0, [expect.stringContaining("write to stdout")]]);
  expect(messages(readFileSync(join(cwd, "logs/a.log"), "utf8"))).toHaveLength(5001);
});

test.each(["stdout", "stderr"])(
  "with enqueue, long records of processes and threads stay whole on %s",
  async (name) => {
    const result = await runProgram(
      `${IMPORTS} const queue = workerData ?? JSON.parse(process.argv[2] ?? "null");
    if (queue) configureChildLogging(queue);
    else {
      ${setUp(`enqueue: true, console: "${name}"`)}
      new Worker(process.argv[1], { workerData: getLogQueue() });
      for (const silent of [false, false, true]) fork("main.mjs", [JSON.stringify(getLogQueue())], { silent });
    }
    const message = "x".repeat(300000);
    for (let n = 0; n < 6; n++)
      if (!queue && n % 2 && ${name === "stdout"}) console.log(JSON.stringify({ message }));
      else log.info(message);`,
      { slow: true },
    );
    expect(messages(result[name]).map(({ length }) => length)).toEqual(Array(30).fill(300_000));
    expect(result[name === "stdout" ? "stderr" : "stdout"]).toBe("");
  },
);

describe.skipIf(process.platform === "win32" || !hasTools("python3"))(
  "records on stdout, on a terminal",
  () => {
    const source = `${IMPORTS} initLogger("info", { console: "stdout" });
    const bar = progress("A", { total: 2 });
    log.info("one", rule()); bar.advance(); console.log("two"); log.info("three"); bar.advance();`;

    test.each([
      ["", 48],
      ["2>/dev/null", 48],
      ["| cat", 78],
    ])("take colour and width from stdout, and stay above the bars: %s", async (redirect, width) => {
      const { screen, shown } = await runOnTerminal(["-c", `"$0" main.mjs ${redirect}`, process.execPath], {
        command: "sh",
        cwd: programFolder({ "main.mjs": source }),
        columns: 50,
      });
      const text = screen.join("");
      expect(/\x1b\[\d+mINFO/.test(shown)).toBe(width === 48);
      expect(text.replace(/A ━+ 100% +2\/2 +0:0\d/, "")).toMatch(
        new RegExp(`^[^─━]*one +─{${width}}two[^─━]*three$`),
      );
    });
  },
);
