// Wrong arguments, and faults that no other test reaches.
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as sundry from "./index.js";

test.each([
  ["Expected HTML", "INVALID_INPUT", () => sundry.htmlPage(sundry.markdownToHtml("a"))],
  ["newline", "INVALID_OPTION", () => sundry.jsonToCsv("[]", { newline: "\r" })],
  [
    "shift_jis",
    "INVALID_INPUT",
    () => sundry.htmlToText(Uint8Array.from("<meta charset=shift_jis>\x81 ", (unit) => unit.charCodeAt(0))),
  ],
])("the error that says %j is %s", (message, code, call) => {
  expect(call).toThrow(sundryError(code, message));
});
