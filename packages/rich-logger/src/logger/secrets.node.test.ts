// Secrets in the errors of real clients, in workers, and in crashes.
import { execSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { programFolder, runNode } from "@test/program";
import axios from "axios";
import express from "express";
import got from "got";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { getLogger, initLogger, shutdownLogger } from "../index.js";

afterEach(shutdownLogger);

const log = getLogger("app");

function capture(redact) {
  const lines = [];
  initLogger("info", { console: false, serialize: true, redact, sinks: [(_, text) => lines.push(text)] });
  return lines;
}

async function serve(app) {
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

describe("the error of a real client", () => {
  const form = { grant_type: "client_credentials", client_secret: "S3CRET" };
  const headers = { "X-Auth-Key": "S3CRET" };

  test.each([
    ["axios, a form", (url) => axios.post(url, new URLSearchParams(form), { headers, proxy: false })],
    [
      "axios, JSON",
      (url) => axios.post(url, form, { auth: { username: "S3CRET", password: "" }, proxy: false }),
    ],
    ["axios, params", (url) => axios.get(url, { params: form, proxy: false })],
    ["got, a form", (url) => got.post(url, { form, headers })],
    ["got, JSON", (url) => got.post(url, { json: form, username: "u", password: "S3CRET" })],
  ])("%s", async (_, send) => {
    const lines = capture();
    const url = await serve(express().use((_, res) => res.sendStatus(401)));
    const error = await send(url).catch((thrown) => thrown);
    log.error("Failed", error, { res: error.response });
    expect(lines[0]).toContain("401");
    expect(lines[0]).not.toContain("S3CRET");
  });

  test.each(['{"password":"S3CRET",}', '{"user":"ada","password":S3CRET}'])(
    "Express, for the body %s",
    async (body) => {
      const lines = capture(["password"]);
      const onError = (error, _req, res, _next) => res.end(log.error(error));
      const url = await serve(express().use(express.json()).use(onError));
      await fetch(url, { method: "POST", body, headers: { "content-type": "application/json" } });
      expect(JSON.parse(lines[0]).error.body).toContain('"password":"[Redacted]"');
      expect(lines[0]).not.toContain("S3CRET");
    },
  );

  test("execSync, whose output shows as text", () => {
    const lines = capture(["password"]);
    try {
      execSync(`"${process.execPath}" --password=S3CRET`, { stdio: "pipe" });
    } catch (error) {
      log.error(error);
    }
    expect(JSON.parse(lines[0]).error.stderr).toContain("bad option: --password=[Redacted]");
    expect(lines[0]).not.toContain("S3CRET");
  });
});

async function run(program, env) {
  const cwd = programFolder({
    "main.mjs": `import { fork } from "node:child_process";
      import { once } from "node:events";
      import { readdirSync, readFileSync, writeFileSync } from "node:fs";
      import { Worker, isMainThread, parentPort } from "node:worker_threads";
      import { configureChildLogging, getLogQueue, getLogger, hideSecret, initLogger } from "@sundry/rich-logger";
      const log = getLogger("app");
      const isParent = isMainThread && !process.send;
      const file = process.argv[1];
      ${program}`,
  });
  const result = await runNode(["main.mjs"], { cwd, env });
  return { ...result, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

describe.each([
  ["a thread", "new Worker(file)", "postMessage", "parentPort"],
  ["a child process", "fork(file)", "send", "process"],
])("in %s", (_, start, send, port) => {
  test("with no set-up, the parent's redact holds", async () => {
    const { stderr } =
      await run(`if (isParent) { initLogger("info", { redact: ["password", /pin/] }); ${start}; }
      else log.warning("a", { password: "S3CRET", myspin: "S3CRET" });`);
    expect(stderr).toContain("[password=[Redacted]][myspin=[Redacted]] a");
  });

  test.each(["true", "({ message }) => ({ message })"])(
    "hideSecret holds, before and after the start, with serialize: %s",
    async (serialize) => {
      const { stdout, stderr, read } = await run(`if (isParent) {
        hideSecret("S3CRET-1");
        initLogger("info", { enqueue: true, filename: "a.log", serialize: ${serialize}, redact: [/pin/] });
        const worker = ${start};
        const queue = getLogQueue();
        worker.${send}(queue);
        await once(worker, "message");
        hideSecret("S3CRET-2");
        console.log(JSON.stringify(queue), readdirSync(queue.folder).map((name) => readFileSync(queue.folder + "/" + name, "utf8")));
        worker.${send}("S3CRET-1 S3CRET-2 pin=S3CRET");
      } else {
        configureChildLogging((await once(${port}, "message"))[0]);
        ${port}.${send}("ready");
        log.info((await once(${port}, "message"))[0]);
        process.exit();
      }`);
      expect(JSON.parse(read("logs/a.log")).message).toBe("[Redacted] [Redacted] pin=[Redacted]");
      expect(stdout + stderr).not.toContain("S3CRET");
    },
  );
});

test("hideSecret holds with no set-up at all, in a thread too", async () => {
  const { stderr } = await run(
    `if (isParent) { hideSecret("S3CRET"); new Worker(file); } log.warning("a S3CRET");`,
  );
  expect(stderr.match(/a \[Redacted\]/g)).toHaveLength(2);
});

test("otel names the service from OpenTelemetry's variables", async () => {
  const env = { OTEL_SERVICE_NAME: "shop", OTEL_RESOURCE_ATTRIBUTES: "team=a%2Cb+c, service.name=other" };
  const { stderr } = await run(`initLogger("info", { serialize: "otel" }); log.info("a");`, env);
  expect(JSON.parse(stderr).resourceLogs[0].resource.attributes).toEqual([
    { key: "team", value: { stringValue: "a,b+c" } },
    { key: "service.name", value: { stringValue: "shop" } },
  ]);
});

describe("catchCrashes", () => {
  const setUp = (more = "") =>
    `initLogger("info", { catchCrashes: true, filename: "a.log", serialize: true, redact: ["password"], ${more} });`;
  const crash = 'new Error("password=S3CRET")';

  test.each([
    [`throw ${crash}`, "Error"],
    [`setInterval(() => { throw ${crash} })`, "Uncaught exception"],
    [`Promise.reject(${crash}); setInterval(() => {})`, "Unhandled rejection"],
    [`Promise.reject("password=S3CRET")`, "Unhandled rejection"],
    [`throw "password=S3CRET"`, "password=[Redacted]"],
  ])("%s is one critical record, and exit code 1", async (program, message) => {
    const { status, stderr, read } = await run(setUp() + program);
    expect(JSON.parse(read("logs/a.log"))).toMatchObject({
      level: "critical",
      message: expect.stringContaining(message),
    });
    expect([status, stderr, stderr.includes("S3CRET")]).toEqual([1, read("logs/a.log"), false]);
  });

  test("waits for an async sink, though not for ever, and prints with the console off", async () => {
    const slow = `({ level }) => new Promise((done) => setTimeout(done, 50)).then(() => writeFileSync("sent", level))`;
    const { status, stderr, read } = await run(
      `${setUp(`console: false, sinks: [${slow}, () => new Promise(() => {})]`)} setInterval(() => {}, 9); throw ${crash}`,
    );
    expect([status, read("sent"), stderr]).toEqual([
      1,
      "critical",
      expect.stringContaining("password=[Redacted]"),
    ]);
  });

  test("leaves the end to the program's own handler", async () => {
    const { status, read } = await run(
      `process.once("uncaughtException", () => { process.exitCode = 7; }); ${setUp()} throw ${crash}`,
    );
    expect([status, JSON.parse(read("logs/a.log")).level]).toEqual([7, "critical"]);
  });

  test("holds in a child process that has the queue, and ends with the set-up", async () => {
    const { stdout, stderr, read } = await run(`if (isParent) {
        ${setUp("enqueue: true")}
        console.log(await once(fork(file, { env: { ...process.env, QUEUE: JSON.stringify(getLogQueue()) } }), "exit"));
        initLogger("info", { force: true });
        console.log(process.listenerCount("uncaughtException"));
      } else { configureChildLogging(JSON.parse(process.env.QUEUE)); throw ${crash} }`);
    expect([stdout, JSON.parse(read("logs/a.log")).level, stderr.includes("S3CRET")]).toEqual([
      "[ 1, null ]\n0\n",
      "critical",
      false,
    ]);
  });
});
