import { expectBytes, noise } from "@test/bytes";
import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { base64Decode, base64DecodeBytes, base64Encode } from "../index.js";

test("text is encoded as it is without wrapping", () => {
  expect(base64Encode("Hello, World!", { wrapRawData: false })).toBe("SGVsbG8sIFdvcmxkIQ==");
  expect(base64Decode(base64Encode("\ufeffé😀", { wrapRawData: false }), { unwrapRawData: false })).toBe(
    "\ufeffé😀",
  );
});

test("any value survives the pair", () => {
  const values = fc.oneof(fc.jsonValue(), fc.bigInt({ min: 2n ** 53n }), fc.constant("\ud800"));
  fc.assert(fc.property(values, (value) => void expect(base64Decode(base64Encode(value))).toEqual(value)));
});

test("bytes of any length survive, also URL-safe, wrapped and without padding", () => {
  for (const length of [0, 1, 2, 3, 300_001]) {
    const text = base64Encode(noise(length));
    expectBytes(base64DecodeBytes(text), noise(length));
    const loose = text
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replaceAll("=", "")
      .replace(/.{76}/g, "$&\r\n");
    expectBytes(base64DecodeBytes(loose), noise(length));
  }
});

test.each([
  ["SG*k", "character 3"],
  ["SGVsb", "length"],
  ["SGk=SGk=", "padding"],
  ["SGk", "unwrapRawData"],
  ["/w", "base64DecodeBytes"],
])("%s is refused", (text, message) => {
  expect(() => base64Decode(text)).toThrow(sundryError("INVALID_INPUT", message));
});
