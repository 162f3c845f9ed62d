import { afterEach, expect, test } from "vitest";
import { getLogger, initLogger, shutdownLogger } from "../index.js";

afterEach(shutdownLogger);

function logged(...args) {
  let result = {};
  initLogger("info", {
    console: false,
    force: true,
    sinks: [(record, text) => (result = { ...record, text })],
  });
  getLogger().error(...args);
  return result;
}

const error = new Error("No disk", { cause: new Error("Unplugged") });
const kept = { message: "No disk", stack: error.stack, cause: { message: "Unplugged" } };

test.each([
  ["Failed: %s", "Failed: Error: No disk"],
  ["Failed: %o.", "Failed: Error: No disk."],
  ["LIKE '%son%'", "LIKE '%son%'"],
])("%s keeps its error", (template, message) => {
  expect(logged(template, error)).toMatchObject({ message, error: kept });
});

test("a second error is a field, and keeps its stack", () => {
  const other = new TypeError("Other");
  expect(logged("After %s", other, error)).toMatchObject({
    error: kept,
    context: { error2: { stack: other.stack } },
  });
  expect(logged("Twice %s", error, error).context).toEqual({});
});

test("%s shows the text of bytes, and of an object with toString", () => {
  const id = new (class {
    toString = () => "id-7";
  })();
  const others = [{ a: 1 }, [1], new Date(0), Uint8Array.of(0, 1), Object.create(null)];
  expect(logged("%s %s %s %s %s %s %s", new TextEncoder().encode("café"), id, ...others).message).toBe(
    'café id-7 {"a":1} [1] 1970-01-01T00:00:00.000Z [Uint8Array of 2 bytes] {}',
  );
});

test("a SuppressedError shows both of its errors", () => {
  const inner = { error: { value: new Error("Closing") }, suppressed: { value: error } };
  const both = globalThis.SuppressedError
    ? new SuppressedError(inner.error.value, error)
    : Object.defineProperties(new Error(), inner);
  const record = logged(both);
  expect(record.error).toMatchObject({ error: { message: "Closing" }, suppressed: kept });
  expect(record.text).toMatch(/error: Error: Closing\n +at .*suppressed: Error: No disk\n +at .*Caused by/s);
});

test.runIf(globalThis.document)("a browser's events show their errors", () => {
  const rejection = (reason) =>
    new PromiseRejectionEvent("unhandledrejection", { promise: Promise.resolve(), reason });
  expect(logged(new ErrorEvent("error", { error })).error).toMatchObject(kept);
  expect(logged("Failed", rejection(error), { event: rejection("why") })).toMatchObject({
    error: kept,
    context: { event: "why" },
  });
  expect(logged(new ErrorEvent("error", { message: "Script error." })).message).toContain("Script error.");
});

test.runIf(globalThis.document)("catchCrashes logs a page's errors, in place of the browser", () => {
  const records = [];
  initLogger("info", { catchCrashes: true, sinks: [(record) => records.push(record)] });
  // The test runner would take a real one for its own failure.
  addEventListener("error", (event) => event.stopImmediatePropagation(), { once: true });
  const isShown = dispatchEvent(new ErrorEvent("error", { error, cancelable: true }));
  expect([isShown, records]).toMatchObject([false, [{ level: "critical", error: kept }]]);
});
