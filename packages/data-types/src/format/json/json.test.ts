import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeJson, encodeJson, YamlTagged } from "../../index.js";

test("only integers beyond 2^53 become bigints", () => {
  const text =
    '[9007199254740991, 9007199254740992, -9007199254740993, 1e21, 0.1234567890123456789, "12345678901234567890"]';
  expect(decodeJson(text)).toEqual([
    2 ** 53 - 1,
    2n ** 53n,
    -9007199254740993n,
    1e21,
    0.12345678901234568,
    "12345678901234567890",
  ]);
});

test("beside a long integer, all else is read and written as the platform does", () => {
  fc.assert(
    fc.property(fc.json(), fc.nat(4), (json, indent) => {
      const value = JSON.parse(json);
      fc.pre(!/\d{16}/.test(json.replace(/\.\d+/g, "")));
      expect(decodeJson(`[${json}, 99999999999999999999]`)[0]).toEqual(value);
      expect(encodeJson([value, 1n], { indent })).toBe(JSON.stringify([value, 1], null, indent));
    }),
  );
});

test("keys are sorted at every level on request", () => {
  expect(encodeJson({ b: [{ z: 1, y: 2 }], 10: 0, 9: 0 }, { sortKeys: true })).toBe(
    '{"10":0,"9":0,"b":[{"y":2,"z":1}]}',
  );
});

test("as Maps, integer keys keep their place", () => {
  const text = '{"name":[{"b":1,"2":2}],"1":0}';
  expect(encodeJson(decodeJson(text, { asMaps: true }))).toBe(text);
});

test("dates and URLs are written as their text", () => {
  expect(encodeJson([new Date(0), new URL("file:///a")])).toBe('["1970-01-01T00:00:00.000Z","file:///a"]');
});

test.each([
  ['{\n  "a": 1,\n}', "no comma before", 3, 1],
  ["{\r\n  // note\r\n}", "no comments", 2, 3],
  ["{'a': 1}", "double quotes", 1, 2],
  ['["C:\\data"]', "backslash", 1, 5],
  ['["open', "never closes", 1, 2],
  ["[1e999]", "too large", 1, 2],
  ["{} {}", "end of the text", 1, 4],
  ["", "the text ends", 1, 1],
])("%j is refused with its position", (text, message, line, column) => {
  expect(() => decodeJson(text)).toThrow(sundryError("INVALID_INPUT", message, { line, column }));
});

test.each([Number.NaN, Infinity, new Uint8Array(1), new Error("x"), new YamlTagged("!Ref", "a")])(
  "%s cannot be written",
  (value) => {
    expect(() => encodeJson({ a: [value] })).toThrow(sundryError("INVALID_INPUT", "at a[0]"));
  },
);

test("an indent that would not give JSON is refused", () => {
  expect(() => encodeJson({}, { indent: "--" })).toThrow(sundryError("INVALID_OPTION", "indent"));
});
