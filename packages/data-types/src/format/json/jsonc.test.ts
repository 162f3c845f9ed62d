import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { decode, decodeFile, decodeJson, decodeJsonc, encode } from "../../index.js";

const text = '// top\n{ "url": "http://a/*b*/,]", /* one\n two */ "list": [1, 2, /* c */ ], } // end';
const value = { url: "http://a/*b*/,]", list: [1, 2] };

test("comments and trailing commas are read, by name and by suffix", () => {
  const files = ["tsconfig.json", "a.jsonc"].map((filePath) => decodeFile(text, { filePath }));
  expect([decodeJsonc(text), decode(text, "jsonc"), ...files]).toEqual(Array(4).fill(value));
  expect(encode([1], "jsonc")).toBe("[1]");
});

test.each(["[1] // c", "[1,]"])("decodeJson refuses %j, and names decodeJsonc", (source) => {
  expect(() => decodeJson(source)).toThrow(sundryError("INVALID_INPUT", "decodeJsonc"));
});

test.each([
  ["[,]", 1, 2],
  ["[1,,]", 1, 4],
  ['{"a":,}', 1, 6],
  ["/* a\n */ [1 /* b", 2, 8],
  ["// a\n[1/**/2]", 2, 7],
])("%j is refused at its place", (source, line, column) => {
  expect(() => decodeJsonc(source)).toThrow(sundryError("INVALID_INPUT", "JSON", { line, column }));
});

test.each([
  ["json", '{"a": 1, "a": 0.12345678901234567890}', [/Rounded/, /repeats the key "a"/]],
  ["jsonc", '{"a": 1, // "a":\n"b": 0.1}', []],
  [
    "toml",
    'a = 0.123_456_789_012_345_678_9\nb = [1, 1.0]\nc = "1.00000000000000000001"',
    [/1 and 1\.0/, /Rounded/],
  ],
])("%s tells of what it loses", (format, source, patterns) => {
  const warnings = [];
  decode(source, format, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});
