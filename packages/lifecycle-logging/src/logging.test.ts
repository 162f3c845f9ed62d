import { base64Decode } from "@sundry/data-types";
import { getLogger, hideSecret, initLogger, shutdownLogger } from "@sundry/rich-logger";
import { sundryError } from "@test/errors";
import { afterEach, describe, expect, test } from "vitest";
import { ExitRunError, Logging } from "./index.js";

const quiet = (options) => new Logging({ enableConsole: false, ...options });
const shape = (results, options) => quiet().exitRun(results, { ...options, exitOnCompletion: false });

afterEach(shutdownLogger);

test("a statement comes back as logged, without its level", () => {
  const options = { contextMarker: "ORDERS", identifiers: ["a", 2] };
  expect(quiet().loggedStatement("Paid", options)).toBe("[ORDERS] [a] [2] Paid");
  expect(quiet({ identifierStyle: "suffix" }).loggedStatement("Paid", options)).toBe("[ORDERS] Paid (a, 2)");
  expect(
    quiet().loggedStatement("a\n\x1b", { jsonData: [1n], labeledJsonData: { Cost: { n: Number.NaN } } }),
  ).toBe('a\\n\\x1b\n[\n  1\n]\nCost:\n{\n  "n": "NaN"\n}');
});

test("verbosity suppresses a message, unless its marker bypasses that", () => {
  const log = quiet({ verbosityThreshold: 2, defaultStorageMarker: "all" });
  log.registerVerbosityBypassMarker("AUDIT");
  const options = [
    { verbosity: 2 },
    { verbosity: 3 },
    { verbose: true },
    { verbose: true, verbosity: 9, contextMarker: "AUDIT" },
  ];
  expect(options.map((each) => log.loggedStatement("m", each))).toEqual([
    "m",
    undefined,
    undefined,
    "[AUDIT] m",
  ]);
  expect(log.storedMessages).toEqual({ all: ["m", "[AUDIT] m"] });
  expect([
    log.verbosityExceeded(true, 1),
    quiet({ enableVerboseOutput: true }).verbosityExceeded(true, 1),
  ]).toEqual([true, false]);
});

test("the nearest level filter decides what is stored, and denial wins", () => {
  const log = quiet({ deniedLevels: ["debug"] });
  log.registerStorageLevelFilter("own", { allowedLevels: ["DEBUG", "error"], deniedLevels: ["error"] });
  for (const logLevel of ["debug", "warn", "error"]) {
    log.loggedStatement(logLevel, { logLevel, storageMarker: "__proto__" });
    log.loggedStatement(logLevel, { logLevel, storageMarker: "own" });
  }
  expect(
    log.loggedStatement("call", { logLevel: "info", storageMarker: "own", allowedLevels: ["info"] }),
  ).toBe("call");
  expect(Object.entries(log.storedMessages)).toEqual([
    ["own", ["debug", "call"]],
    ["__proto__", [":warning: warn", ":warning: error"]],
  ]);
});

test("a host gets each level by the name that it has", () => {
  const calls = [];
  const host = (...names) =>
    Object.fromEntries(names.map((name) => [name, (text) => calls.push(`${name} ${text}`)]));
  for (const logger of [
    host("debug", "info", "warn", "error"),
    host("debug", "info", "warning", "error", "crit"),
  ])
    for (const logLevel of ["warning", "critical"])
      new Logging({ logger }).loggedStatement("m", { logLevel });
  expect(calls).toEqual(["warn m", "error m", "warning m", "crit m"]);
});

test("the application's set-up takes over, with its level and redaction, as does a rich logger", () => {
  const log = new Logging({ loggerName: "job" });
  const texts = [];
  initLogger("info", {
    console: false,
    redact: ["token"],
    sinks: [({ logger }, text) => texts.push(logger + text.slice(23))],
  });
  log.loggedStatement("hidden");
  log.loggedStatement("5%s", { logLevel: "info", jsonData: { token: 1 } });
  new Logging({ logger: getLogger("own").bind({ a: 1 }) }).loggedStatement("m", { logLevel: "critical" });
  expect(texts).toEqual([
    'job | INFO     | 5%s\n  {\n    "token": "[Redacted]"\n  }',
    "own | CRITICAL | [a=1] m",
  ]);
});

describe("exitRun", () => {
  test("fails with every collected error", () => {
    const log = quiet();
    log.errorList.push("one", new TypeError("two"));
    expect(() => log.exitRun()).toThrow(
      sundryError("RUN_FAILED", "- one\n- TypeError: two", { errors: ["one", "TypeError: two"] }),
    );
    expect(() => log.exitRun()).toThrow(ExitRunError);
  });

  test("sorts records by a field, and loses none to a repeat", () => {
    const records = ["b", "a", "a_1", "a"].map((name, id) => ({ name, id }));
    expect(
      Object.entries(shape({ ...records }, { sortByField: "name" })).map(([key, { id }]) => key + id),
    ).toEqual(["a1", "a_23", "a_12", "b0"]);
    expect(() => shape({ x: {} }, { sortByField: "name" })).toThrow(sundryError("RUN_FAILED", '"x"'));
  });

  test.each([
    [{ keyTransform: "snake_case" }, { my_app: { user_name: [{ a_b: 1 }], id: 2 } }],
    [
      { unhumpResults: true, keyTransform: "kebab_case" },
      { "my-app": { "user-name": [{ "a-b": 1 }], id: 2 } },
    ],
    [
      { keyTransform: Logging.KEY_TRANSFORMS.pascal_case, key: "out" },
      { out: { MyApp: { UserName: [{ AB: 1 }], Id: 2 } } },
    ],
    [{ prefix: "x" }, { my_app: { x_user_name: [{ a_b: 1 }], x_id: 2 } }],
    [
      { prefix: "x", prefixDelimiter: ".", prefixAllowlist: ["userName", "id"], prefixDenylist: ["id"] },
      { my_app: { "x.user_name": [{ a_b: 1 }], id: 2 } },
    ],
  ])("with %o", (options, expected) => {
    const results = { myApp: { userName: [{ aB: 1 }], id: 2 } };
    expect(shape(results, options)).toEqual(expected);
    expect(results).toEqual({ myApp: { userName: [{ aB: 1 }], id: 2 } });
  });

  test("encodes each value, then the whole, then wraps it", () => {
    const { out } = shape(
      { a: new Set([1]), b: "x" },
      { encodeAllValuesToBase64: true, encodeToBase64: true, key: "out" },
    );
    expect(Object.values(base64Decode(out)).map((text) => base64Decode(text))).toEqual([[1], "x"]);
    expect(shape({ b: "Hi" }, { encodeAllValuesToBase64: true, formatResults: false })).toEqual({
      b: "SGk=",
    });
  });
});

test.each([
  () => quiet({ identifierStyle: "middle" }),
  () => quiet({ allowedLevels: "info" }),
  () => quiet({ logger: {} }),
  () => quiet().loggedStatement("", { logLevel: "loud" }),
  () => shape({}, { keyTransform: "toString" }),
])("a bad option is refused (%#)", (work) => expect(work).toThrow(sundryError("INVALID_OPTION")));

test("a value of hideSecret shows in no statement, stored message or failure", () => {
  hideSecret("tok_77c1e0");
  const log = new Logging({ enableConsole: false, defaultStorageMarker: "all" });
  const text = log.loggedStatement(new Error("tok_77c1e0"), {
    identifiers: ["tok_77c1e0"],
    labeledJsonData: { tok_77c1e0: { url: "/?t=tok_77c1e0" } },
  });
  expect(text).toContain("/?t=[Redacted]");
  expect(text + log.storedMessages.all).not.toContain("77c1e0");
  log.errorList.push("Bad tok_77c1e0");
  expect(() => log.exitRun({}, { exitOnCompletion: false })).toThrow("Bad [Redacted]");
});
