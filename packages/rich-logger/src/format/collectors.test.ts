import { afterEach, describe, expect, test } from "vitest";
import { flushLogger, getLogger, initLogger, shutdownLogger } from "../index.js";

afterEach(shutdownLogger);

const log = getLogger("shop");
const error = Object.assign(new TypeError("No disk", { cause: new Error("Unplugged") }), { code: 5 });
const STACK = /^TypeError: No disk\n {4}at .*\n {4}code: 5\nCaused by Error: Unplugged\n {4}at /s;
const TIME = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);

function linesOf(serialize, write, options) {
  const lines = [];
  initLogger("debug", { console: false, serialize, ...options, sinks: [(_, text) => lines.push(text)] });
  write();
  expect(lines.join("")).not.toMatch(/[\n\x1b\u2028]/);
  return lines.map((line) => JSON.parse(line));
}

const logAllLevels = () => {
  for (const level of ["debug", "info", "warning", "error", "critical"]) log[level]("a\n\x1b\u2028");
};

describe("gcp", () => {
  test("has Google's severities", () => {
    expect(linesOf("gcp", logAllLevels).map(({ severity }) => severity)).toEqual([
      "DEBUG",
      "INFO",
      "WARNING",
      "ERROR",
      "CRITICAL",
    ]);
  });

  test("has the stack and the call site where Google looks, and no field poses as Google's", () => {
    const fields = { user: "ada", severity: "x", timestamp: 1, httpRequest: { status: 500 } };
    expect(linesOf("gcp", () => log.error("Failed", error, fields), { verbose: 2 })).toMatchObject([
      {
        severity: "ERROR",
        time: TIME,
        message: "Failed",
        stack_trace: expect.stringMatching(STACK),
        "logging.googleapis.com/sourceLocation": {
          file: expect.stringContaining("collectors.test"),
          line: expect.stringMatching(/^\d+$/),
        },
        user: "ada",
        _severity: "x",
        _timestamp: 1,
        httpRequest: { status: 500 },
      },
    ]);
  });
});

test("ecs has the specification's keys in order, and only dotted fields at the top", () => {
  const fields = { user: "ada", "service.name": "shop", "log.level": "x", err: error };
  const [line] = linesOf("ecs", () => log.warning("Failed", fields));
  expect(Object.keys(line).slice(0, 4)).toEqual(["@timestamp", "log.level", "message", "ecs.version"]);
  expect(line).toMatchObject({
    "@timestamp": TIME,
    "log.level": "warning",
    "log.logger": "shop",
    "service.name": "shop",
    error: { type: "TypeError", message: "No disk", code: "5", stack_trace: expect.stringMatching(STACK) },
    context: { user: "ada", "log.level": "x" },
  });
});

describe("otel", () => {
  const recordOf = (line) => line.resourceLogs[0].scopeLogs[0].logRecords[0];

  test("has OpenTelemetry's severities", () => {
    expect(linesOf("otel", logAllLevels).map((line) => recordOf(line).severityNumber)).toEqual([
      5, 9, 13, 17, 21,
    ]);
  });

  test("is OTLP's JSON, with typed attributes and the trace", () => {
    const ids = { trace_id: "ab".repeat(16), spanId: "cd".repeat(8) };
    const values = [1, 1.5, Number.NaN, 2n ** 62n, 2n ** 70n, false, null, { a: "b\ud800" }];
    const [line] = linesOf("otel", () => log.error("Failed", error, { ...ids, values }));
    expect(line.resourceLogs[0]).toMatchObject({
      resource: { attributes: [{ key: "service.name" }] },
      scopeLogs: [{ scope: { name: "shop" } }],
    });
    const typed = [
      { intValue: "1" },
      { doubleValue: 1.5 },
      { doubleValue: "NaN" },
      { intValue: "4611686018427387904" },
      { stringValue: "1180591620717411303424" },
      { boolValue: false },
      {},
      { kvlistValue: { values: [{ key: "a", value: { stringValue: "b\ufffd" } }] } },
    ];
    expect(recordOf(line)).toMatchObject({
      timeUnixNano: expect.stringMatching(/^\d{19}$/),
      body: { stringValue: "Failed" },
      traceId: ids.trace_id,
      spanId: ids.spanId,
      attributes: [
        { key: "exception.type", value: { stringValue: "TypeError" } },
        { key: "exception.message", value: { stringValue: "No disk" } },
        { key: "exception.stacktrace", value: { stringValue: expect.stringMatching(STACK) } },
        { key: "values", value: { arrayValue: { values: typed } } },
      ],
    });
  });
});

describe("a function", () => {
  test("is written safely", () => {
    function serialize({ message }) {
      const line = { msg: message, id: 1n, password: "p" };
      return Object.assign(line, { line });
    }
    expect(linesOf(serialize, () => log.info("a\n"), { redact: ["password"] })).toEqual([
      { msg: "a\n", id: "1", password: "[Redacted]", line: "[Circular]" },
    ]);
  });

  test.each([() => JSON.parse("{"), () => "text", async () => ({})])(
    "that fails loses no record: %s",
    (serialize) => {
      const messages = linesOf(serialize, () => [log.info("a"), log.info("b")]).map(({ message }) => message);
      expect(messages).toEqual([expect.stringContaining("serialize function"), "a", "b"]);
    },
  );
});

test("a format that is not known gives a warning, and JSON Lines", () => {
  const warnings = [];
  const lines = linesOf("gpc", () => log.info("a"), { onWarning: (text) => warnings.push(text) });
  expect([lines, warnings]).toMatchObject([[{ level: "info" }], [expect.stringContaining('"gcp"')]]);
});

test.each([flushLogger, shutdownLogger])("%o waits for async sinks, even one that fails", async (finish) => {
  const sent = [];
  const send = ({ message }) => new Promise((done) => setTimeout(done, 5)).then(() => sent.push(message));
  initLogger("info", { console: false, sinks: [send, () => Promise.reject(new Error("Down"))] });
  log.info("a");
  await finish();
  expect(sent[0]).toBe("a");
});
