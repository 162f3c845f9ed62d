// Wrong arguments, and faults that no other test reaches.
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as sundry from "./index.js";

const deepPanel = () => Array.from({ length: 50_000 }).reduce((inner) => sundry.panel(inner), "");

test.each([
  ["enqueue: true", "INVALID_OPTION", () => sundry.getLogQueue()],
  ["what getLogQueue gave", "INVALID_INPUT", () => sundry.configureChildLogging("{}")],
  ["levelByModule", "INVALID_OPTION", () => sundry.initLogger("info", { levelByModule: ["db"] })],
  ["nests too deeply", "LIMIT_EXCEEDED", () => sundry.render(deepPanel())],
])("the error that says %j is %s", (message, code, call) => {
  expect(call).toThrow(sundryError(code, message));
});
