import { once } from "node:events";
import { sundryError } from "@test/errors";
import express from "express";
import { pinoHttp } from "pino-http";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { getLogger, initLogger, shutdownLogger } from "../index.js";
import { asPino } from "./index.js";

afterEach(() => {
  vi.restoreAllMocks();
  return shutdownLogger();
});

const headers = {
  authorization: "Bearer S3CRET",
  cookie: "id=S3CRET",
  "x-api-key": "S3CRET",
  "x-card": "12345678",
};

/** The records of one request to Express, none of which may show a credential. */
async function request(options, handle = () => {}) {
  const lines = [];
  initLogger("info", {
    force: true,
    console: false,
    serialize: true,
    sinks: [(_, text) => lines.push(text)],
  });
  const closings = [];
  const server = express()
    .use(pinoHttp({ logger: asPino(getLogger("http")), ...options }))
    .use((req, res) => {
      closings.push(once(res, "close"));
      handle(req, res);
      res.cookie("id", "S3CRET").end();
    })
    .listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  await fetch(`http://127.0.0.1:${server.address().port}/a?b=1`, { headers });
  await Promise.all(closings);
  expect(lines.join()).not.toContain("S3CRET");
  return lines.map((line) => JSON.parse(line));
}

const fail = (_, res) =>
  Object.assign(res.status(500), {
    err: Object.assign(new TypeError("boom", { cause: "why" }), { sql: "x" }),
  });

test("a request is logged with its id and address, by req.log and by its children", async () => {
  const req = {
    id: 1,
    method: "GET",
    url: "/a?b=1",
    remoteAddress: "127.0.0.1",
    headers: { cookie: "[Redacted]" },
  };
  expect(await request({}, ({ log }) => log.child({ user: 7 }).warn("Hello %s", "you"))).toMatchObject([
    { level: "warning", logger: "http", message: "Hello you", context: { req, user: 7 } },
    { level: "info", message: "request completed", context: { req, res: { statusCode: 200 } } },
  ]);
});

test("a failure is the record's error, at the level of customLogLevel", async () => {
  expect(await request({ customLogLevel: (_, res) => (res.err ? "error" : "silent") }, fail)).toMatchObject([
    { level: "error", error: { name: "TypeError", cause: "why", stack: expect.stringContaining("  at ") } },
  ]);
});

test.each([
  [{ useLevel: "warn" }, ["warning"]],
  [{ useLevel: "debug" }, []],
  [{ useLevel: "trace", level: "trace" }, ["debug"]],
  [{ level: "silent" }, []],
  [{ customLevels: { audit: 45 }, useLevel: "audit", level: "audit" }, ["warning"]],
  [{ customLevels: { http: 25 }, useLevel: "http" }, []],
  [{ customLevels: { http: 25 }, customLogLevel: () => "http", level: "http" }, ["debug"]],
  [{ wrapSerializers: false }, ["info"]],
])("%o writes %o", async (options, levels) => {
  expect((await request(options)).map(({ level }) => level)).toEqual(levels);
});

test("quietReqLogger binds only the id, and customProps are read again at the end", async () => {
  const [during, end] = await request(
    { quietReqLogger: true, genReqId: () => "r", customProps: (req) => ({ user: req.user ?? "none" }) },
    (req) => Object.assign(req, { user: "ada" }).log.info("in"),
  );
  expect([during.context, end.context.user]).toEqual([{ reqId: "r" }, "ada"]);
});

test("what a serializer removes or adds holds, also when it changes pino's object in place", async () => {
  const serializers = {
    req: (req) => Object.assign(req, { headers: undefined, host: req.raw.hostname }),
    res: ({ statusCode }) => statusCode,
    err: (err) => Object.assign(err, { sql: undefined }),
  };
  const [{ context, error }] = await request({ serializers }, fail);
  expect([context.req.headers, context.req.host, context.res]).toEqual([undefined, "127.0.0.1", 500]);
  expect([error.name, error.sql, error.stack]).toEqual([
    "TypeError",
    undefined,
    expect.stringContaining("boom"),
  ]);
});

const paths = ['req.headers["x-card"]', "err.sql"];
test.each([
  [paths, "[Redacted]", "[Redacted]"],
  [{ paths, censor: "***" }, "***", "***"],
  [{ paths, remove: true }, undefined, undefined],
  [{ paths, censor: (value, path) => `${path[0]} ${value.slice(-2)}` }, "req 78", "err x"],
  [{ paths, censor: (value) => JSON.parse(`{${value}`) }, "[Redacted]", "[Redacted]"],
])("redact: %o", async (redact, card, sql) => {
  const [{ context, error }] = await request({ redact }, fail);
  expect([context.req.headers["x-card"], error.sql]).toEqual([card, sql]);
});

test("formatters and msgPrefix apply, and each option without an effect gives one warning", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const formatters = {
    log: ({ responseTime }) => ({ ms: responseTime }),
    bindings: () => ({ app: 1 }),
    level: String,
  };
  const [record] = await request({
    formatters,
    msgPrefix: "> ",
    transport: { target: "pino-pretty" },
    hooks: {},
    quietResLogger: true,
    customSuccessMessage: () => "done",
  });
  expect([record.message, record.context]).toEqual(["> done", { app: 1, ms: expect.any(Number) }]);
  expect(warn.mock.calls.map(([text]) => /"(.*?)"/.exec(text)[1])).toEqual([
    "transport",
    "formatters.level",
    "hooks",
  ]);
});

test("fields can be added to a request's logger, as nestjs-pino's assign does", async () => {
  const records = await request({}, (req, res) => {
    res.log.setBindings({ user: 7 });
    req.allLogs.at(-1).error({ context: "Service", err: new Error("boom") });
  });
  expect(records).toMatchObject([
    { message: "boom", context: { context: "Service" } },
    { context: { user: 7 } },
  ]);
});

test("a logger reports new levels and children, and refuses bad options", () => {
  initLogger("info");
  const [logger, heard] = [asPino(getLogger()), []];
  logger.on("level-change", (...change) => heard.push(change.slice(0, 4)));
  logger.onChild = (child) => heard.push(child.bindings());
  logger.level = 50;
  logger.child({ a: 1 }).child({ b: 2 }).level = "warn";
  expect(heard).toEqual([["error", 50, "info", 30], { a: 1 }, { a: 1, b: 2 }]);
  for (const options of [{ customLevels: { child: 1 } }, { customLevels: { a: "1" } }, { redact: "a" }])
    expect(() => logger.child({}, options)).toThrow(sundryError("INVALID_OPTION", Object.keys(options)[0]));
});
