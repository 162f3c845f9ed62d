import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { bundleForNode } from "@test/consumer";
import { sundryError } from "@test/errors";
import { programFolder, runNode, runOnTerminal, runProgram, startNode } from "@test/program";
import { hasTools, scratchFolder } from "@test/system";
import { afterEach, describe, expect, test, vi } from "vitest";
import { getLogger, initLogger, shutdownLogger } from "../index.js";

const IMPORTS =
  'import { configureChildLogging, getLogQueue, getLogger, initLogger, panel, progress } from "@sundry/rich-logger"; const log = getLogger("app");';
const isPosix = process.platform !== "win32";

const messages = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => line.slice(37));
const logsIn = (folder) =>
  readdirSync(folder)
    .sort()
    .map((name) => readFileSync(join(folder, name), "utf8"));
const numbered = (count, lead = "line") => Array.from({ length: count }, (_, index) => `${lead} ${index}`);

afterEach(() => {
  shutdownLogger();
  vi.useRealTimers();
});

test.each([
  ["a normal end", "", 0, true],
  ["process.exit()", "process.exit(3);", 3, true],
  ["process.exit(), with no buffer", "process.exit(3);", 3, false],
  ["an uncaught exception", 'throw new Error("boom");', 1, true],
])(
  "20,000 records arrive whole after %s, in a file and through a slow pipe",
  async (_, ending, expected, buffer) => {
    const { cwd, stdout, stderr, status } = await runProgram(
      `${IMPORTS} initLogger("info", { filename: "app.log", buffer: ${buffer} });
    process.stderr.write("");
    for (let index = 0; index < 20000; index++) log.info("line %d", index);
    process.on("exit", () => { for (let index = 0; index < 50; index++) log.info("late %d", index); });
    ${ending}`,
      { slow: true },
    );
    const wanted = [...numbered(20_000), ...numbered(50, "late")].join();
    expect([status, stdout]).toEqual([expected, ""]);
    expect(messages(logsIn(join(cwd, "logs"))[0]).join() === wanted).toBe(true);
    expect(messages(stderr).slice(0, 20_050).join() === wanted).toBe(true);
  },
);

test("with buffer, no record waits past its turn, and a lone one does not wait at all", async () => {
  // A burst is so many records within some milliseconds, which a busy machine would not reach.
  vi.useFakeTimers({ toFake: ["Date"] });
  const path = initLogger("info", {
    buffer: true,
    console: false,
    folder: scratchFolder(),
    filename: "a.log",
  });
  getLogger().info("first");
  expect(messages(readFileSync(path, "utf8"))).toEqual(["first"]);
  for (const line of numbered(100)) getLogger().info(line);
  expect(messages(readFileSync(path, "utf8")).length).toBeLessThan(101);
  await new Promise(setImmediate);
  expect(messages(readFileSync(path, "utf8"))).toHaveLength(101);
});

test("when the reader of stderr leaves, the file goes on and says so once", async () => {
  const cwd = programFolder({
    "main.mjs": `${IMPORTS} initLogger("info", { filename: "app.log" }); for (let i = 0; i < 20000; i++) log.info("line %d", i);`,
  });
  const { child, result } = startNode(["main.mjs"], { cwd });
  child.stderr.destroy();
  expect((await result).status).toBe(0);
  const lines = messages(logsIn(join(cwd, "logs"))[0]);
  expect([lines.length, lines.filter((line) => !line.startsWith("line"))]).toEqual([
    20_001,
    [expect.stringContaining("stderr")],
  ]);
});

test.skipIf(!existsSync("/dev/full"))("a full disk is reported once, and the console goes on", async () => {
  const { stderr, status } = await runProgram(
    `${IMPORTS} initLogger("info", { filename: "/dev/full", rotation: 10 }); for (let i = 0; i < 999; i++) log.info("line");`,
  );
  expect([status, messages(stderr).length, stderr.match(/no space left/g)?.length]).toEqual([0, 1000, 1]);
});

test("a file that cannot be opened is an error at once", () => {
  const folder = scratchFolder();
  expect(() => initLogger("info", { filename: folder })).toThrow(sundryError("IO", folder));
});

describe("rotation", () => {
  function run(folder, options, lines) {
    initLogger("info", { console: false, folder, filename: "app.log", ...options });
    for (const line of lines) getLogger().info(line);
    shutdownLogger();
  }

  test("by size keeps every line in order, across restarts and with a clock that stands still", () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const folder = scratchFolder();
    const lines = numbered(300, "é");
    for (const from of [0, 100, 200])
      run(folder, { rotation: "1 kB", retention: Infinity }, lines.slice(from, from + 100));
    expect(messages(logsIn(folder).join(""))).toEqual(lines);
    expect(Math.max(...logsIn(folder).map((text) => Buffer.byteLength(text)))).toBeLessThanOrEqual(1000);
  });

  test("keeps the newest files, and touches no others", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "app.1.log"), "");
    run(folder, { rotation: 1, retention: 2 }, numbered(9));
    expect(logsIn(folder).map(messages)).toEqual([[], ["line 6"], ["line 7"], ["line 8"]]);
  });

  test("by time happens at that local time, also when it passed while the program was not running", () => {
    const folder = scratchFolder();
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(2026, 0, 15, 9, 29) });
    initLogger("info", { console: false, folder, filename: "app.log", rotation: "09:30" });
    for (const minute of [29, 30, 31]) {
      vi.setSystemTime(new Date(2026, 0, 15, 9, minute));
      getLogger().info(minute);
    }
    shutdownLogger();
    utimesSync(join(folder, "app.log"), new Date(), new Date());
    vi.setSystemTime(new Date(2026, 0, 16, 0, 0));
    run(folder, { rotation: "midnight" }, ["next day"]);
    expect(logsIn(folder).map(messages)).toEqual([["29"], ["30", "31"], ["next day"]]);
  });

  test("a line that a crash cut short does not swallow the next", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "app.log"), '{"cut');
    run(folder, { serialize: true }, ["whole"]);
    expect(JSON.parse(logsIn(folder)[0].split("\n")[1])).toEqual({
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      level: "info",
      logger: "root",
      message: "whole",
      context: {},
    });
  });
});

test("scope follows await, and does not leak between tasks", async () => {
  const seen = [];
  initLogger("info", {
    console: false,
    sinks: [({ message, context }) => seen.push([message, context.request])],
  });
  const log = getLogger();
  const task = (request, delay) =>
    log.contextualize({ request }, async () => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      log.info(request);
    });
  await Promise.all([task("slow", 10), task("quick", 0)]);
  log.info("outside");
  expect(seen).toEqual([
    ["quick", "quick"],
    ["slow", "slow"],
    ["outside", undefined],
  ]);
});

test("before the set-up only warnings show; then LOG_LEVEL is the default, and verbose tells where from", async () => {
  const { stderr } = await runProgram(
    `${IMPORTS} log.info("a"); log.warning("b");\ninitLogger(undefined, { verbose: 3 }); log.debug("c");`,
    { env: { LOG_LEVEL: "DEBUG" } },
  );
  expect(messages(stderr)).toEqual([
    "b",
    expect.stringMatching(/^pid \d+ \| app main.mjs:2 \| thread 0 \| c$/),
  ]);
});

test("two copies of the package share one set-up", async () => {
  const cwd = programFolder({
    "main.mjs": `${IMPORTS} import * as other from "./copy/dist/index.js";
      initLogger("debug"); log.contextualize({ a: other.ctx(1) }, () => other.getLogger().debug("%s", other.getLogger === getLogger));`,
  });
  const original = join(cwd, "node_modules/@sundry/rich-logger");
  for (const name of ["dist", "package.json", "node_modules/chalk"])
    cpSync(join(original, name), join(cwd, "copy", name), { recursive: true, dereference: true });
  expect(messages((await runNode(["main.mjs"], { cwd })).stderr)).toEqual(["[1] false"]);
});

describe("workers", () => {
  const program = `${IMPORTS}
    import cluster from "node:cluster";
    import { fork } from "node:child_process";
    import { Worker, workerData } from "node:worker_threads";
    const job = workerData ?? JSON.parse(process.env.JOB ?? "null");
    if (job) {
      configureChildLogging(job.queue);
      log.debug("below the parent's level");
      for (let index = 0; index < 10000; index++) log.info("%s %d", job.name, index);
      process.exit(0);
    }
    initLogger("info", { enqueue: true, console: false, filename: "app.log", rotation: "300 kB", retention: 99 });
    const env = (name) => ({ ...process.env, JOB: JSON.stringify({ name, queue: getLogQueue() }) });
    const workers = [
      ...["a", "b"].map((name) => new Worker(process.argv[1], { workerData: { name, queue: getLogQueue() } })),
      fork(process.argv[1], { env: env("c") }),
      cluster.fork(env("d")),
    ];
    let left = 4;
    for (const worker of workers) worker.on("exit", () => --left || process.exit(0));`;

  test.each(["as it is", "bundled to one file"])(
    "four write 40,000 whole lines across rotations, with the program %s",
    async (form) => {
      const [cwd, temporary] = [programFolder({ "main.mjs": program }), scratchFolder()];
      if (form !== "as it is") writeFileSync(join(cwd, "main.mjs"), await bundleForNode(cwd, program, "esm"));
      expect(await runNode(["main.mjs"], { cwd, env: { TMPDIR: temporary } })).toMatchObject({
        status: 0,
        stderr: "",
      });
      const files = logsIn(join(cwd, "logs"));
      const lines = messages(files.join(""));
      expect([lines.length, files.length > 3, readdirSync(temporary)]).toEqual([40_000, true, []]);
      for (const name of "abcd")
        expect(lines.filter((line) => line.startsWith(name)).join() === numbered(10_000, name).join()).toBe(
          true,
        );
    },
  );

  test("errors and renderables cross over, and after the parent's end records go to stderr", async () => {
    const { stderr } = await runProgram(`${IMPORTS}
      import { fork } from "node:child_process";
      if (process.send) {
        configureChildLogging(JSON.parse(process.argv[2]));
        log.error("early", { token: "t" }, new Error("e"), panel("p"));
        process.on("disconnect", () => log.info("late")).send(0);
      } else {
        initLogger("info", { enqueue: true, serialize: true, redact: ["token"] });
        fork("main.mjs", [JSON.stringify(getLogQueue())]).on("message", () => process.exit());
      }`);
    const [early, late] = stderr.split("\n");
    expect(JSON.parse(early)).toMatchObject({
      context: { token: "[Redacted]" },
      error: { message: "e" },
      details: "╭───╮\n│ p │\n╰───╯",
    });
    expect(late).toMatch(/\| late$/);
  });

  test.skipIf(!isPosix)("when a signal ends the parent, what it has not read goes to stderr", async () => {
    const temporary = scratchFolder();
    const { stderr } = await runProgram(
      `${IMPORTS}
      import { fork } from "node:child_process";
      if (process.send) {
        configureChildLogging(JSON.parse(process.argv[2]));
        log.info("early");
        process.kill(process.ppid, "SIGKILL");
        process.on("disconnect", () => setTimeout(() => log.info("late"), 1000));
      } else {
        initLogger("info", { enqueue: true });
        fork("main.mjs", [JSON.stringify(getLogQueue())]);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30000);
      }`,
      { env: { TMPDIR: temporary } },
    );
    expect([messages(stderr), readdirSync(temporary)]).toEqual([["early", "late"], []]);
  });
});

test.skipIf(!isPosix)("rotation keeps the file's mode, and a link to it", () => {
  const [folder, target] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(target, "real.log"), "", { mode: 0o600 });
  symlinkSync(join(target, "real.log"), join(folder, "app.log"));
  initLogger("info", { folder, filename: "app.log", rotation: 50, console: false });
  for (const line of numbered(3)) getLogger().info(line);
  expect([readdirSync(folder), messages(logsIn(target).join(""))]).toEqual([["app.log"], numbered(3)]);
  expect(readdirSync(target).map((name) => statSync(join(target, name)).mode & 0o777)).toEqual([
    0o600, 0o600, 0o600,
  ]);
});

test.skipIf(!isPosix).each([
  ["moved", (path) => renameSync(path, `${path}.1`)],
  ["deleted with its folder", (path) => rmSync(join(path, ".."), { recursive: true })],
])("a file that is %s is made again", (_, takeAway) => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const path = initLogger("info", {
    folder: join(scratchFolder(), "logs"),
    filename: "a.log",
    console: false,
  });
  getLogger().info("before");
  takeAway(path);
  vi.advanceTimersByTime(1000);
  getLogger().info("after");
  expect(messages(readFileSync(path, "utf8"))).toEqual(["after"]);
});

describe.skipIf(!isPosix || !hasTools("python3"))("on a terminal", () => {
  const onTerminal = (source, options) =>
    runOnTerminal(["main.mjs"], { cwd: programFolder({ "main.mjs": IMPORTS + source }), ...options });

  test("colour follows the terminal, NO_COLOR and FORCE_COLOR, and never reaches a file", async () => {
    const source = 'initLogger("info", { filename: "a.log" }); log.info("x");';
    const forced = await runProgram(IMPORTS + source, { env: { FORCE_COLOR: "1" } });
    const outputs = [
      (await onTerminal(source)).shown,
      (await onTerminal(source, { env: { NO_COLOR: "1" } })).shown,
      forced.stderr,
      logsIn(join(forced.cwd, "logs"))[0],
    ];
    expect(outputs.map((text) => text.includes("\x1b"))).toEqual([true, false, true, false]);
  });

  test("the rich layout wraps to the terminal", async () => {
    const { screen } = await onTerminal(
      'initLogger("info", { rich: true }); log.info("word ".repeat(16).trim(), { n: 1 });',
      { columns: 60 },
    );
    const words = Array(8).fill("word").join(" ");
    expect(screen.map((line) => line.slice(9))).toEqual([
      `INFO     ${words}`,
      `         ${words}`,
      "         n=1",
      "",
    ]);
  });

  test("a progress bar keeps what the program itself prints", async () => {
    const { screen } = await onTerminal(`initLogger("info");
      const [a, b] = [progress("A"), progress("B")];
      console.log("one");
      process.stdout.write("t");
      a.advance();
      process.stderr.write("wo");
      log.info("three");
      a.stop({ clear: true }); b.stop({ clear: true });
      console.log("four");`);
    expect(screen).toEqual(["one", "two", expect.stringMatching(/^\d.*three$/), "four", ""]);
  });

  test.each([
    ["a timer", "await new Promise((resolve) => setTimeout(resolve, 1300));", /^A .* 9\/1000 +\d+:\d\d left/],
    ["a synchronous step", "for (let step = 0; step < 891; step++) bar.advance();", /^A .* 90% +900\/1000/],
  ])("a bar shows its last update during %s", async (_, wait, line) => {
    const { screen } = await onTerminal(`const bar = progress("A", { total: 1000 });
      for (let step = 0; step < 9; step++) bar.advance();
      ${wait}
      process.kill(process.pid, "SIGKILL");`);
    expect(screen).toEqual([expect.stringMatching(line)]);
  });

  test("no more bars are drawn than the terminal has rows for", async () => {
    const { screen } = await onTerminal(
      `const bars = Array.from({ length: 14 }, (_, index) => progress("Bar " + index, { total: 5 }));
      for (let step = 0; step < 5; step++) for (const bar of bars) bar.advance();
      process.kill(process.pid, "SIGKILL");`,
      { rows: 10 },
    );
    expect(screen).toEqual([...Array(8).fill(expect.stringContaining("100%")), "… and 6 more"]);
  });

  test("log lines do not tear progress bars, which a pipe never sees", async () => {
    const source = `initLogger("info");
      const [a, b] = [progress("A", { total: 2 }), progress("B")];
      for (const step of [1, 2]) { a.advance(); log.info("step %d", step); }
      a.stop(); log.info("end");`;
    expect((await onTerminal(source)).screen).toEqual(
      [/step 1$/, /^\d.*step 2$/, /^A ━+ 100%/, /^\d.*end$/, /^B /, /^$/].map((line) =>
        expect.stringMatching(line),
      ),
    );
    expect(messages((await runProgram(IMPORTS + source)).stderr)).toEqual(["step 1", "step 2", "end"]);
  });
});
