import { sundryError } from "@test/errors";
import { afterEach, expect, test } from "vitest";
import {
  ctx,
  getLogger,
  globalContextConfigure,
  initLogger,
  panel,
  pretty,
  shutdownLogger,
  table,
} from "../index.js";

afterEach(shutdownLogger);

function capture(level = "debug", options = {}) {
  const [records, texts] = [[], []];
  const sink = (record, text) => {
    records.push(record);
    texts.push(text);
  };
  initLogger(level, { console: false, ...options, sinks: [...(options.sinks ?? []), sink] });
  return { records, texts, bodies: () => texts.map((text) => text.slice(37)) };
}

const log = getLogger("shop.orders");

test("a line has the time, the level, the context and the message", () => {
  const { texts } = capture("INFO");
  globalContextConfigure({ app: ctx("demo") });
  log.info("message", { session: ctx("sess-42", { style: "cyan", showKey: true }) });
  log.warn("Hello %s", "world", { attempt: 2, id: ctx(7, { label: "#" }) });
  expect(texts).toEqual([
    expect.stringMatching(
      /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3} \| INFO {5}\| \[demo\]\[session=sess-42\] message$/,
    ),
    expect.stringMatching(/ \| WARNING {2}\| \[demo\]\[attempt=2\]\[#=7\] Hello world$/),
  ]);
});

test.each([
  [["%s %d %i %j %o %% %s", "a", 1.5, 1.5, "b", { c: 1n }], 'a 1.5 1 "b" {"c":"1"} % %s'],
  [["100%% of %s"], "100%% of %s"],
  [["a", 1, null, [2], new Map([["k", 3]]), Symbol("s")], 'a 1 null [2] {"k":3} Symbol(s)'],
  [[{ a: 1 }, "after"], "[a=1] after"],
  [["Details", panel("Job", { borderStyle: "green" })], "Details\n  ╭─────╮\n  │ Job │\n  ╰─────╯"],
])("the arguments %o read as %j", (args, body) => {
  const { bodies } = capture();
  log.info(...args);
  expect(bodies()).toEqual([body]);
});

test("rich draws with no line of its own", () => {
  const { texts } = capture("info");
  log.rich("INFO", pretty([1]), pretty(2));
  log.rich("debug", pretty(3));
  expect(texts).toEqual(["  [1]\n  2"]);
});

test("the longest dotted prefix sets a logger's level, also for one made earlier", () => {
  const { records } = capture("error", { levelByModule: { shop: "debug", "shop.orders": "WARN" } });
  for (const logger of [log, getLogger("shop.ordersx"), getLogger("shopping")]) logger.info("");
  log.warning("");
  expect(records.map(({ logger, level }) => `${logger} ${level}`)).toEqual([
    "shop.ordersx info",
    "shop.orders warning",
  ]);
  expect([log.isEnabled("info"), log.isEnabled("critical")]).toEqual([false, true]);
});

test("per-call context beats bound, bound beats scoped, and scoped beats global", () => {
  const { records } = capture();
  globalContextConfigure({ a: "global", b: "global", c: "global", d: "global" });
  const result = log.contextualize({ a: "scoped", b: "scoped", c: "scoped" }, () => {
    getLogger().bind({ a: "bound", b: "bound" }).info("", { a: "call" });
    return 42;
  });
  log.info("");
  expect([result, records[0].context, records[1].context.a]).toEqual([
    42,
    { a: "call", b: "bound", c: "scoped", d: "global" },
    "global",
  ]);
});

test("errors show with their properties, causes and members", () => {
  const { texts, records } = capture();
  const cause = new AggregateError([Object.assign(new Error("one"), { code: "E1" }), "two"], "many");
  const error = new TypeError("outer", { cause });
  log.error("Payment failed", error);
  log.error("In a field", { error });
  for (const text of texts)
    expect(text).toMatch(
      /\n {2}TypeError: outer\n {4}at .*\n {2}Caused by AggregateError: many\n.*\[1\] Error: one\n +code: E1\n.*\[2\] two$/s,
    );
  expect(records[0].error).toMatchObject({ name: "TypeError", cause: { errors: [{ code: "E1" }, "two"] } });
});

test("no value makes logging throw", () => {
  const { texts } = capture("debug", { serialize: true });
  const fail = () => {
    throw new Error("no");
  };
  const cycle = { big: 2n ** 64n, nan: Number.NaN };
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const shared = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 0);
  const getter = Object.defineProperty(
    { cycle, json: { toJSON: fail }, proxy, date: new Date(Number.NaN) },
    "bad",
    { get: fail, enumerable: true },
  );
  log.bind(getter).info("%s", Object.create(null), proxy, table([proxy]), { shared });
  expect(JSON.parse(texts[0]).context).toMatchObject({
    cycle: { big: "18446744073709551616", nan: "NaN", self: "[Circular]" },
    json: "[Threw Error: no]",
    bad: "[Threw Error: no]",
    date: "Invalid Date",
  });
});

test.each([false, true])("user text cannot forge a record or drive a terminal (JSON: %s)", (serialize) => {
  const { texts } = capture("debug", { serialize, verbose: 2 });
  const evil = "x\r\n2026-01-15 09:30:00.123 | INFO     | forged\x1b[2J\x9b\u2028\u202e";
  getLogger(evil).info(
    evil,
    { [evil]: evil, nested: [evil], c: ctx(1, { label: evil }) },
    new Error(evil),
    panel(evil, { title: evil }),
  );
  expect(texts[0]).not.toMatch(/[\r\x1b\x9b\u2028\u202e]|\n\S/);
});

test("redact hides keys at any depth, in any case style, wherever they are shown", () => {
  const { texts } = capture("debug", { redact: ["apiKey"] });
  const secret = { API_KEY: "hunter2" };
  log
    .bind(secret)
    .info(
      "%o",
      secret,
      { deep: [new Map([["api-key", "hunter2"]])], apiKey: ctx("hunter2") },
      Object.assign(new Error(), secret),
      pretty(secret),
      table([secret]),
    );
  expect([texts[0].includes("hunter2"), texts[0].split("[Redacted]").length - 1]).toEqual([false, 7]);
});

test("a second set-up does nothing unless it is forced", () => {
  const [first, second] = [capture(), capture()];
  log.info("a");
  const third = capture("debug", { force: true });
  log.info("b");
  expect([first, second, third].map(({ bodies }) => bodies())).toEqual([["a"], [], ["b"]]);
});

test("a sink that throws is reported once, and stops no other", () => {
  const broken = () => {
    throw new Error("down");
  };
  const { records } = capture("debug", { sinks: [broken] });
  log.info("a");
  log.info("b");
  expect(records.map(({ message }) => message)).toEqual([expect.stringContaining("down"), "a", "b"]);
});

test.each([
  ["loud", {}, "level"],
  ["info", { levelByModule: { a: "loud" } }, "levelByModule"],
  ["info", { rotation: "10 parsecs" }, "rotation"],
  ["info", { rotation: "24:00" }, "rotation"],
  ["info", { rotation: 0 }, "rotation"],
  ["info", { retention: -1 }, "retention"],
  ["info", { verbose: 4 }, "verbose"],
  ["info", { sinks: [{}] }, "sinks"],
  ["info", { redact: "key" }, "redact"],
])("%s with %j is refused at once, and the old set-up stays", (level, options, name) => {
  const { records } = capture();
  expect(() => initLogger(level, { ...options, force: true })).toThrow(sundryError("INVALID_OPTION", name));
  log.debug("");
  expect(records).toHaveLength(1);
});

test("the levels of other loggers are understood, and silent writes nothing", () => {
  const { bodies } = capture("SILENT", { levelByModule: { shop: "verbose" } });
  getLogger("other").critical("no");
  log.debug("yes");
  expect(bodies()).toEqual(["yes"]);
});

test("headers, query strings and a table by id print their entries", () => {
  const { records } = capture("info", { redact: ["authorization"] });
  const headers = new Headers({ accept: "*/*", authorization: "secret" });
  log.info("x", { headers, query: new URLSearchParams("a=1&a=2"), byId: Object.assign([], { 1e9: "Ada" }) });
  expect(records[0].context).toEqual({
    headers: { accept: "*/*", authorization: "[Redacted]" },
    query: { a: "1, 2" },
    byId: { 1e9: "Ada" },
  });
  expect(() => log.contextualize({})).toThrow(sundryError("INVALID_OPTION", "work"));
});

test.each([
  [["GET /wiki/%d0%b1", new Error("boom")], { message: "GET /wiki/%d0%b1", error: { message: "boom" } }],
  [["50%done", { id: 1 }], { message: "50%done", context: { id: 1 } }],
  [["%d %s", new Date(0), "a"], { message: "1970-01-01T00:00:00.000Z a" }],
  [["%d%in %f", 5, { id: 1 }], { message: "5%in %f", context: { id: 1 } }],
])("a numeric placeholder takes no error or object (%#)", (args, record) => {
  const { records } = capture();
  log.info(...args);
  expect(records).toMatchObject([record]);
});

test("a renderable in a field is drawn below the record, and is text in JSON", () => {
  const { records, bodies } = capture("info", { redact: ["summary.token"] });
  log.info("Done", { id: log.ctx(7), summary: panel({ token: 1 }), deep: [panel("x")] });
  expect(bodies()[0]).toMatch(
    /^\[7\]\[deep=.*│ x │.*\] Done\n {2}summary:\n {2}╭─+╮\n {2}│ { token: "\[Redacted\]" } │\n/,
  );
  expect(records[0].context.deep).toEqual(["╭───╮\n│ x │\n╰───╯"]);
});

test("a sink that works again and then fails again is reported again", () => {
  const flaky = ({ message }) => {
    if (message === "bad") throw new Error("down");
  };
  const { records } = capture("debug", { sinks: [flaky] });
  for (const message of ["bad", "bad", "good", "bad"]) log.info(message);
  expect(records.filter(({ logger }) => logger === "sundry")).toHaveLength(2);
});
