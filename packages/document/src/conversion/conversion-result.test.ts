import fc from "fast-check";
import { expect, test } from "vitest";
import { textToHtml } from "../index.js";
import { conversionResult, readSource } from "./conversion-result.js";

const utf8Size = (text) => new TextEncoder().encode(text).length;

test("gives a frozen result with sizes in bytes", () => {
  const result = conversionResult(readSource("é", "text", {}), "text", "html", "€😀");
  expect(result).toEqual({
    content: "€😀",
    sourceFormat: "text",
    targetFormat: "html",
    sourceSize: 2,
    targetSize: 7,
    warnings: [],
  });
  expect([result, result.warnings].every(Object.isFrozen)).toBe(true);
});

test("counts bytes as they came, and warns of a guessed encoding", () => {
  expect(textToHtml(new Uint8Array([0x35, 0x20, 0x80]))).toMatchObject({
    content: "<p>5 €</p>",
    sourceSize: 3,
    warnings: [expect.stringContaining("windows-1252")],
  });
  expect(textToHtml(new Uint8Array([0x80]).buffer, { encoding: "windows-1252" }).warnings).toEqual([]);
});

test("counts a string as UTF-8, wherever a surrogate pair falls in a long one", () => {
  const unit = fc.constantFrom("a", "é", "€", "😀", "\ud83d", "\ude00");
  fc.assert(
    fc.property(fc.integer({ min: 65_530, max: 65_540 }), fc.string({ unit }), (length, end) => {
      for (const text of [end, "a".repeat(length) + end])
        expect(readSource(text, "text", {}).size).toBe(utf8Size(text));
    }),
  );
});
