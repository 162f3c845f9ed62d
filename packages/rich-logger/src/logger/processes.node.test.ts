// Logs under signals, shared by several processes, and on a disk that fills.
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { programFolder, runNode, runProgram } from "@test/program";
import { describe, expect, test } from "vitest";

const IMPORTS = `import { fork } from "node:child_process";
  import { once } from "node:events";
  import * as fs from "node:fs";
  import { Worker, workerData } from "node:worker_threads";
  import { configureChildLogging, getLogQueue, getLogger, initLogger } from "@sundry/rich-logger";
  const log = getLogger("app");`;
const DAY = 86_400_000;

const linesOf = (text) => text.split("\n").slice(0, -1);
const messages = (text) => linesOf(text).map((line) => JSON.parse(line).message);
const logsIn = (cwd) =>
  readdirSync(join(cwd, "logs"))
    .sort()
    .map((name) => readFileSync(join(cwd, "logs", name), "utf8"));

describe.skipIf(process.platform === "win32")("a signal in the same turn", () => {
  const burst = (last, signal) =>
    `for (let n = 0; n < 100; n++) log.info("line"); log.${last}("last"); process.kill(process.pid, "${signal}");`;
  const all = [...Array(100).fill("line"), "last"];
  const setUp = (more) => `initLogger("info", { filename: "app.log", serialize: true, ${more} });`;

  test.each([
    ["SIGTERM", "critical", ""],
    ["SIGKILL", "info", ""],
    ["SIGKILL", "warning", "buffer: true"],
  ])("%s after %s loses nothing { %s }", async (signal, last, options) => {
    const result = await runProgram(IMPORTS + setUp(options) + burst(last, signal));
    expect([result.signal, messages(logsIn(result.cwd)[0]), messages(result.stderr)]).toEqual([
      signal,
      all,
      all,
    ]);
  });

  test("loses nothing of a worker thread, though the parent dies with it", async () => {
    const cwd = programFolder({
      "main.mjs": `${IMPORTS}
      if (workerData) { configureChildLogging(workerData); ${burst("info", "SIGKILL")} }
      else { ${setUp("enqueue: true")} new Worker(process.argv[1], { workerData: getLogQueue() }); }`,
    });
    const { stderr } = await runNode(["main.mjs"], { cwd, env: { TMPDIR: cwd } });
    expect([messages(logsIn(cwd)[0]), messages(stderr)]).toEqual([all, all]);
  });

  test("loses nothing of a child whose stderr is its own, and doubles nothing", async () => {
    const { cwd, stdout, stderr } = await runProgram(`${IMPORTS}
      if (process.send) { configureChildLogging(JSON.parse(process.argv[2])); ${burst("info", "SIGKILL")} }
      ${setUp('enqueue: true, sinks: [(_, text) => fs.writeSync(1, text + "\\n")]')}
      fork("main.mjs", [JSON.stringify(getLogQueue())], { silent: true });`);
    expect([logsIn(cwd)[0], stderr, stdout].map(messages)).toEqual([all, all, all]);
  });
});

test("long records of several workers stay whole in a slow pipe", async () => {
  const { stderr } = await runProgram(
    `${IMPORTS}
    if (workerData) configureChildLogging(workerData);
    else {
      initLogger("info", { serialize: true, enqueue: true });
      for (const _ of "ab") new Worker(process.argv[1], { workerData: getLogQueue() });
    }
    for (let n = 0; n < 8; n++) log.info("x".repeat(300000));`,
    { slow: true },
  );
  expect(messages(stderr).map(({ length }) => length)).toEqual(Array(24).fill(300_000));
});

describe("four processes that share a file", () => {
  /** Each opens the file, and does its work once all have. */
  const program = (options, work) => `${IMPORTS}
    const name = process.argv[2];
    if (name) {
      initLogger("info", { filename: "app.log", serialize: true, console: false, ...${JSON.stringify(options)} });
      process.send("ready");
      await once(process, "message");
      ${work}
      process.disconnect();
    } else {
      const children = [..."abcd"].map((name) => fork("main.mjs", [name]));
      await Promise.all(children.map((child) => once(child, "message")));
      for (const child of children) child.send("go");
    }`;

  test.each([
    ["since it was last written", -1, ""],
    ["while they run", 0, `const now = Date.now; Date.now = () => now() + ${DAY};`],
  ])("rotate it once when midnight has passed %s", async (_, age, passMidnight) => {
    const cwd = programFolder({
      "main.mjs": program({ rotation: "midnight", retention: 3 }, `${passMidnight} log.info(name);`),
    });
    mkdirSync(join(cwd, "logs"));
    const day = (message) => `${JSON.stringify({ message })}\n`;
    for (const date of [1, 2, 3])
      writeFileSync(join(cwd, `logs/app.2020-01-0${date}T00-00-00-000Z.log`), day(`day ${date}`));
    writeFileSync(join(cwd, "logs/app.log"), day("day 4"));
    utimesSync(join(cwd, "logs/app.log"), new Date(), new Date(Date.now() + age * DAY));
    expect(await runNode(["main.mjs"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect(logsIn(cwd).map((text) => messages(text).sort())).toEqual([
      ["day 2"],
      ["day 3"],
      ["day 4"],
      [..."abcd"],
    ]);
  });

  test.each([false, true])(
    "rotate it once for each size, and keep every line in order (buffer: %s)",
    async (buffer) => {
      const work = "for (let n = 0; n < 5000; n++) log.info(name + n);";
      const { cwd, stderr } = await runProgram(program({ rotation: 200_000, retention: 99, buffer }, work));
      const files = logsIn(cwd);
      const all = messages(files.join(""));
      for (const name of "abcd")
        expect(all.filter((message) => message[0] === name)).toEqual(
          Array.from({ length: 5000 }, (_, n) => name + n),
        );
      const sizes = files.slice(0, -1).map(({ length }) => length);
      // Each of the others may be about to add a record, or what it has gathered.
      const slack = 3 * (buffer ? 32_768 : 100);
      expect([
        stderr,
        sizes.length > 4,
        sizes.filter((size) => size < 199_900 || size > 200_000 + slack),
      ]).toEqual(["", true, []]);
    },
  );

  test("are not held up for long by the lock of one that was killed", async () => {
    const { cwd } = await runProgram(program({ rotation: 1 }, "log.info(name);"), {
      files: { "logs/.app.log.lock": "", "logs/app.log": "{}\n" },
    });
    expect(messages(logsIn(cwd).join("")).sort()).toEqual([..."abcd", undefined]);
  });
});

test.skipIf(process.platform !== "linux").each([false, true])(
  "each time the disk is full is reported, and the file then says how many records it missed (buffer: %s)",
  async (buffer) => {
    // A limit on the size of files makes writes fail as a full disk does, partway through a line too.
    const { cwd, stderr } = await runProgram(`${IMPORTS}
      import { execFileSync } from "node:child_process";
      process.on("SIGXFSZ", () => {});
      const path = initLogger("info", { filename: "app.log", serialize: true, console: false, buffer: ${buffer} });
      const limit = (size) => execFileSync("prlimit", ["--pid", String(process.pid), "--fsize=" + size + ":"]);
      for (const count of [50, 7]) {
        log.warning("before");
        limit(fs.statSync(path).size + 10);
        for (let n = 0; n < count; n++) log.info("missed");
        await null;
        limit("unlimited");
      }`);
    const whole = linesOf(logsIn(cwd)[0]).filter((line) => line.endsWith("}"));
    expect(messages(`${whole.join("\n")}\n`)).toEqual([
      "before",
      expect.stringMatching(/^50 records are missing here.*file too large/),
      "before",
      expect.stringMatching(/^7 records are missing here/),
    ]);
    expect(linesOf(stderr)).toEqual(Array(2).fill(expect.stringContaining("file too large")));
  },
);
