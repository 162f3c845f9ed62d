// Wrong arguments, and faults that no other test reaches.
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { Logging } from "./index.js";

const shape = (results, options) => new Logging().exitRun(results, { exitOnCompletion: false, ...options });

test.each([
  ["verbosityThreshold", "INVALID_OPTION", () => new Logging({ verbosityThreshold: "2" })],
  ["gives text", "INVALID_OPTION", () => new Logging().exitRun({}, { format: () => 1 })],
  ["prefixAllowlist", "INVALID_OPTION", () => shape({}, { prefix: "p", prefixAllowlist: "a" })],
  [
    'two fields are named "p_a"',
    "RUN_FAILED",
    () => shape({ x: { a: 1, p_a: 2 } }, { prefix: "p", prefixAllowlist: ["a"] }),
  ],
  ["hold records", "RUN_FAILED", () => shape(1, { sortByField: "a" })],
  ["a file name", "INVALID_INPUT", () => new Logging().logResults({}, "")],
  ["ext", "INVALID_OPTION", () => new Logging().logResults({}, "a", { ext: 1 })],
])("the error that says %j is %s", (message, code, call) => {
  expect(call).toThrow(sundryError(code, message));
});
