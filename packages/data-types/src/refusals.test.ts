// Wrong arguments, and faults that no other test reaches.
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as sundry from "./index.js";

test.each([
  ["arrays", "INVALID_OPTION", () => sundry.deepMergeWith({ arrays: "join" }, {}, {})],
  ['"hcl" or "raw"', "INVALID_OPTION", () => sundry.encode({}, "xml")],
  ["ellipsis", "INVALID_OPTION", () => sundry.truncate("abc", 2, { ellipsis: 1 })],
  ["a YAML tag", "INVALID_INPUT", () => new sundry.YamlTagged("! x", 1)],
  ["<< takes a mapping", "INVALID_INPUT", () => sundry.decodeYaml("<<: [1]")],
  ['"("', "INVALID_INPUT", () => sundry.decodeHcl2("a = provider::f")],
  ["maxDepth is 2", "LIMIT_EXCEEDED", () => sundry.decodeYaml("a: &a [[1]]\nb: [*a]", { maxDepth: 2 })],
  ["maxDepth", "INVALID_OPTION", () => sundry.decodeFile("1", { filePath: "a.json", maxDepth: -1 })],
])("the error that says %j is %s", (message, code, call) => {
  expect(call).toThrow(sundryError(code, message));
});
