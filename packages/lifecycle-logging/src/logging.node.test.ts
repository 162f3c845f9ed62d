import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFolder, runProgram } from "@test/program";
import { scratchFolder } from "@test/system";
import pino from "pino";
import { expect, test } from "vitest";
import { Logging } from "./index.js";

const run = (source, options) =>
  runProgram(`import { Logging } from "@sundry/lifecycle-logging";\n${source}`, options);

test("logs go to stderr, and the result to stdout", async () => {
  const rule = "═".repeat(40);
  expect(
    await run(`const log = new Logging({ enableVerboseOutput: true, verbosityThreshold: 2 });
      log.loggedStatement("Processing order", { logLevel: "info", contextMarker: "ORDERS", identifiers: ["order_123", "customer_456"] });
      log.loggedStatement("Done", { exitRun: true });
      setInterval(() => {}, 1000);
      log.exitRun({ userName: "ada" }, { keyTransform: "snake_case" });`),
  ).toMatchObject({
    status: 0,
    stdout: '{"user_name":"ada"}\n',
    stderr: `[ORDERS] [order_123] [customer_456] [INFO] Processing order\n${rule}\n[EXIT] [INFO] Done\n${rule}\n`,
  });
});

test("20,000 statements and a 2 MB result arrive whole through slow pipes", async () => {
  const { stdout, stderr } = await run(
    `import { encodeYaml } from "@sundry/data-types";
    const log = new Logging();
    process.stdout.write("");
    for (let index = 0; index < 20000; index++) log.loggedStatement("line");
    log.exitRun({ text: "é".repeat(1e6) }, { format: encodeYaml });`,
    { slow: true },
  );
  expect([stdout === `text: ${"é".repeat(1e6)}\n`, stderr === "[DEBUG] line\n".repeat(20_000)]).toEqual([
    true,
    true,
  ]);
});

test("what the program and a console host have printed is not cut short either", async () => {
  const { stdout, stderr } = await run(
    `const log = new Logging({ logger: console });
    console.log("y".repeat(500000));
    for (let index = 0; index < 2000; index++) log.loggedStatement("x".repeat(99), { logLevel: "error" });
    log.exitRun({ a: 1 });`,
    { slow: true },
  );
  expect([stdout.length, stdout.slice(-10), stderr.length]).toEqual([500_009, 'y\n{"a":1}\n', 200_000]);
});

test("the environment sets the level and the outputs", async () => {
  const env = {
    LOG_LEVEL: "warning",
    LOG_FILE_NAME: "a/b.log",
    OVERRIDE_TO_FILE: "true",
    OVERRIDE_TO_CONSOLE: "1",
  };
  const { cwd, stderr } = await run(
    'const log = new Logging({ enableConsole: false }); for (const logLevel of ["info", "error"]) log.loggedStatement("m", { logLevel });',
    { env },
  );
  expect([stderr, readFileSync(join(cwd, "a/b.log"), "utf8")]).toEqual([
    "[ERROR] m\n",
    expect.stringMatching(/^[\d :.-]{24}\[ERROR\] m\n$/),
  ]);
});

test("pino receives each level", () => {
  const lines = [];
  const log = new Logging({
    logger: pino({ level: "debug" }, { write: (line) => lines.push(JSON.parse(line)) }),
  });
  for (const logLevel of ["debug", "info", "warning", "error", "critical"])
    log.loggedStatement("5%s", { logLevel, contextMarker: "A" });
  expect(lines.map(({ level, msg }) => `${level} ${msg}`)).toEqual(
    [20, 30, 40, 50, 60].map((level) => `${level} [A] 5%s`),
  );
});

test("in a cluster server, a worker's statements reach the primary's sinks", async () => {
  const { cwd, stderr } = await run(`
    import cluster from "node:cluster";
    import { createServer, get } from "node:http";
    import { configureChildLogging, getLogQueue, initLogger } from "@sundry/rich-logger";
    if (cluster.isPrimary) {
      initLogger("info", { enqueue: true, serialize: true });
      const worker = cluster.fork({ QUEUE: JSON.stringify(getLogQueue()) });
      worker.on("listening", ({ port }) => get({ host: "127.0.0.1", port }, (response) => response.resume().on("end", () => worker.kill())));
    } else {
      configureChildLogging(JSON.parse(process.env.QUEUE));
      const log = new Logging({ enableFile: true });
      createServer((_, response) => {
        for (const logLevel of ["debug", "info", "critical"]) log.loggedStatement("served", { logLevel });
        response.setHeader("connection", "close").end();
      }).listen(0, "127.0.0.1");
    }`);
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject(["info", "critical"].map((level) => ({ level, logger: "lifecycle", message: "served" })));
  expect(listFolder(cwd)).toEqual(["lifecycle.log", "main.mjs"]);
});

test("logResults writes by the suffix, unless it is suppressed", () => {
  const name = join(scratchFolder(), "out");
  const log = new Logging();
  const written = (results, options) => readFileSync(log.logResults(results, name, options), "utf8");
  expect(written({ at: new Date(0) })).toBe('{\n  "at": "1970-01-01T00:00:00.000Z"\n}\n');
  expect([
    written([1], { ext: "yaml" }),
    written("a", { ext: ".txt", noFormatting: true }),
    written("a"),
  ]).toEqual(["- 1\n", "a", '"a"\n']);
  expect(log.logResults({}, name, { verbose: true })).toBeUndefined();
});

test.each([
  ['initLogger("info");', "logFilePath"],
  ["", "logger: console, logFileName"],
])("a file that was asked for is written: %s { %s }", async (setUp, options) => {
  const { cwd, stderr } = await run(`import { initLogger } from "@sundry/rich-logger"; ${setUp}
    new Logging({ enableFile: true, ${options}: "job.log" }).loggedStatement("m", { logLevel: "error" });`);
  expect(readFileSync(join(cwd, "job.log"), "utf8")).toMatch(/^[\d :.-]{24}\[ERROR\] m\n$/);
  expect(stderr).toMatch(/^(?:.*\| )?m\n$/);
});

test("exitRun keeps the exit code that the program has set", async () => {
  expect(await run("process.exitCode = 3; new Logging().exitRun({});")).toMatchObject({
    status: 3,
    stdout: "{}\n",
  });
});

test("an error shows its stack and cause, and a panel is drawn", async () => {
  const { stderr } = await run(`import { initLogger, panel } from "@sundry/rich-logger";
    const log = new Logging();
    log.loggedStatement("m", { labeledJsonData: { Box: panel("p") } });
    for (const _ of "ab") {
      log.loggedStatement(new Error("a", { cause: new Error("b") }));
      initLogger("debug");
    }`);
  expect(stderr).toContain("[DEBUG] m\nBox:\n╭───╮\n│ p │\n╰───╯\n[DEBUG] Error: a\n    at ");
  expect(stderr.match(/main\.mjs:\d+.*\n(?: +at .*\n)* +Caused by Error: b\n/g)).toHaveLength(2);
});

test("pino gets data as fields, which its redact then reaches", () => {
  const lines = [];
  const logger = pino(
    { base: null, timestamp: false, redact: ["password", "*.token"] },
    { write: (line) => lines.push(JSON.parse(line)) },
  );
  const log = new Logging({ logger });
  log.loggedStatement("m", {
    logLevel: "info",
    jsonData: { password: 1, level: 2 },
    labeledJsonData: { User: { token: 3 } },
  });
  log.loggedStatement(new Error("a"), { logLevel: "error", jsonData: [1] });
  expect(lines).toEqual([
    { level: 30, msg: "m", password: "[Redacted]", _level: 2, User: { token: "[Redacted]" } },
    {
      level: 50,
      msg: "Error: a",
      data: [1],
      err: expect.objectContaining({ stack: expect.stringContaining("  at ") }),
    },
  ]);
});

test("a list as a storage filter is the allowed levels", () => {
  const log = new Logging({ enableConsole: false, defaultStorageMarker: "m" });
  log.registerStorageLevelFilter("m", ["error"]);
  for (const logLevel of ["info", "error"]) log.loggedStatement(logLevel, { logLevel });
  expect(log.storedMessages).toEqual({ m: [":warning: error"] });
});

test("pino gets an error without its credentials, and all of the data", () => {
  const lines = [];
  const log = new Logging({ logger: pino({}, { write: (line) => lines.push(line) }).child({ id: 1 }) });
  const error = Object.assign(new Error("a"), { config: { headers: { Authorization: "S3CRET" } } });
  log.loggedStatement(error, {
    logLevel: "error",
    jsonData: { method: "GET", headers: {}, socket: "s", id: 2 },
  });
  expect(lines[0]).not.toContain("S3CRET");
  expect(JSON.parse(lines[0])).toMatchObject({
    id: 1,
    _id: 2,
    method: "GET",
    _socket: "s",
    err: { message: "a" },
  });
});
