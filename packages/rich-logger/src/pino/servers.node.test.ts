import { once } from "node:events";
import { createServer, get } from "node:http";
import { sundryError } from "@test/errors";
import axios from "axios";
import Fastify from "fastify";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { getLogger, initLogger, shutdownLogger } from "../index.js";
import { asPino } from "./index.js";

afterEach(shutdownLogger);

const log = getLogger("http");
const headers = { authorization: "Bearer S3CRET", cookie: "id=S3CRET", accept: "text/plain" };

function capture(level = "info", redact = []) {
  const lines = [];
  initLogger(level, { console: false, serialize: true, redact, sinks: [(_, text) => lines.push(text)] });
  return { lines, records: () => lines.map((line) => JSON.parse(line)) };
}

async function serve(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("Node's requests and responses are short summaries, on both sides", async () => {
  const { lines, records } = capture("info", ["token"]);
  const origin = await serve((req, res) => {
    res.setHeader("set-cookie", "id=S3CRET").statusCode = 201;
    log.info("server", { req, res, socket: req.socket });
    res.end();
  });
  const req = get(`${origin}/a?token=S3CRET`, { headers });
  const [res] = await once(req, "response");
  log.info("client", { req, res, agent: req.agent });
  const shown = { authorization: "[Redacted]", cookie: "[Redacted]", accept: "text/plain" };
  const summaries = (url) => ({
    req: { method: "GET", url, headers: shown },
    res: { method: "GET", url, status: 201, headers: { "set-cookie": "[Redacted]" } },
  });
  expect(records().map(({ context }) => context)).toMatchObject([
    { ...summaries("/a?token=[Redacted]"), socket: "[Socket]" },
    { ...summaries("http://127.0.0.1/a?token=[Redacted]"), agent: "[Agent]" },
  ]);
  expect(lines.filter((line) => line.length > 800 || line.includes("S3CRET"))).toEqual([]);
});

test("an axios error keeps its stack and status, and shows no credentials", async () => {
  const { lines, records } = capture("info", ["*.pin"]);
  const origin = await serve((_, res) => res.writeHead(500).end());
  const options = { headers, auth: { username: "u", password: "S3CRET" }, proxy: false };
  const error = await axios.post(origin, { pin: "S3CRET" }, options).catch((thrown) => thrown);
  log.error("Failed", error, { res: error.response });
  asPino(log)
    .child({ ssn: "S3CRET" }, { redact: ["ssn"] })
    .error(error);
  expect(records()).toMatchObject(
    Array(2).fill({ error: { status: 500, stack: expect.stringContaining("  at ") } }),
  );
  expect(lines.filter((line) => line.length > 4000 || line.includes("S3CRET"))).toEqual([]);
});

test("Fastify logs through it, briefly and with no credentials", async () => {
  const { lines, records } = capture();
  const app = Fastify({ loggerInstance: asPino(log.bind({ app: "shop" })) });
  onTestFinished(() => app.close());
  app.get("/debug", { logLevel: "debug" }, (request, reply) => {
    request.log.trace("no");
    request.log.debug({ request, reply }, "Hello %s", "you");
    throw new Error("100%s broken", { cause: "why" });
  });
  await fetch(`${await app.listen({ host: "127.0.0.1", port: 0 })}/debug`, { headers });
  await expect.poll(() => lines.length).toBe(5);
  const context = { app: "shop", reqId: "req-1" };
  expect(records().slice(1)).toMatchObject([
    {
      level: "info",
      logger: "http",
      message: "incoming request",
      context: { ...context, req: { method: "GET", url: "/debug" } },
    },
    { level: "debug", message: "Hello you", context: { request: { url: "/debug" }, reply: { status: 200 } } },
    { level: "error", message: "100%s broken", error: { name: "Error", cause: "why" }, context },
    { level: "info", message: "request completed", context: { ...context, res: { statusCode: 500 } } },
  ]);
  expect(Object.keys(records()[1])).toEqual(["time", "level", "logger", "message", "context"]);
  expect([lines[1].length < 400, lines.join().includes("S3CRET")]).toEqual([true, false]);
});

describe("asPino", () => {
  test("has pino's levels, which a child inherits until it has its own", () => {
    const { records } = capture("warning");
    const parent = asPino(log);
    const child = parent.child({ a: 1 }, { msgPrefix: "> " });
    expect([child.level, child.isLevelEnabled("info"), child.bindings()]).toEqual(["warn", false, { a: 1 }]);
    parent.level = "trace";
    child.trace("one");
    child.level = "fatal";
    child.error("no");
    child.fatal({ b: 2 }, "two");
    expect(records()).toMatchObject([
      { level: "debug", message: "> one" },
      { level: "critical", message: "> two", context: { a: 1, b: 2 } },
    ]);
    expect(() => Object.assign(child, { level: "loud" })).toThrow(sundryError("INVALID_OPTION", "level"));
    expect(() => asPino(console)).toThrow(sundryError("INVALID_INPUT", "getLogger"));
  });

  test("a placeholder takes no fields, and a serializer that throws loses no record", () => {
    const { records } = capture();
    asPino(log)
      .child({}, { serializers: { a: JSON.parse } })
      .info({ a: "{", b: 1 }, "50%s");
    expect(records()).toMatchObject([
      { message: "50%s", context: { a: expect.stringContaining("[Threw"), b: 1 } },
    ]);
  });
});
