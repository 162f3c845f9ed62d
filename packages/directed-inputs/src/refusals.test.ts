// Wrong arguments, and faults that no other test reaches.
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as z from "zod";
import * as sundry from "./index.js";

test.each([
  ["work", "INVALID_OPTION", () => sundry.withInputs({}, {})],
  ["Expected an object", "INVALID_INPUT", () => sundry.getInputContext(undefined)],
  ["to merge", "INVALID_INPUT", () => new sundry.DirectedInputsClass().mergeInputs([])],
  ["a schema of zod 4", "INVALID_OPTION", () => sundry.input(Number)],
  ["a schema of zod 4", "INVALID_OPTION", () => sundry.inputConfig("a", { type: "string" })],
  ["sourceName", "INVALID_OPTION", () => sundry.input(z.int(), { sourceName: 1 })],
  ["not both", "INVALID_OPTION", () => sundry.input(z.int(), { decodeJson: true, decodeYaml: true })],
  ["name", "INVALID_OPTION", () => sundry.inputConfig(1)],
  ["on a method", "INVALID_OPTION", () => sundry.inputConfig("a")(undefined, { kind: "field" })],
  ["one object", "INVALID_INPUT", () => sundry.readInputs({}, { args: ["--a"] })],
  ["bigint", "INVALID_INPUT", () => sundry.readInputs({ a: z.bigint() }, { env: { A: "1.5" } })],
  ["onSecret", "INVALID_OPTION", () => sundry.readInputs({}, { onSecret: true })],
  ["expand", "INVALID_OPTION", () => sundry.readInputs({}, { expand: "yes" })],
  ["allowEmpty", "INVALID_OPTION", () => sundry.input(z.string(), { allowEmpty: 1 })],
  ["envPrefix", "INVALID_OPTION", () => sundry.readInputs({}, { envPrefix: /A/ })],
])("the error that says %j is %s", (message, code, call) => {
  expect(call).toThrow(sundryError(code, message));
});
