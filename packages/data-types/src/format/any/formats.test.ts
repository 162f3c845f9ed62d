import { join, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { textCases } from "@test/test-data";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as dataTypes from "../../index.js";

const { decode, decodeFile, encode, formatFromPath } = dataTypes;
const FORMATS = ["json", "yaml", "toml", "hcl"];

const PIECES = [
  ..."\"'\\#:-?,[]{}&*!|>%@`$~=. \t\n\r\0\x7f\x85\xa0\u2028\ufeffé😀aE01_",
  ...[
    "${",
    "$${",
    "%{",
    "${a}",
    "${1}",
    "%{if a}",
    "%{endif}",
    "~}",
    "<<",
    "EOT",
    "---",
    "...",
    "\n  ",
    "\r\n",
    "no",
    "null",
    "for",
    "1e3",
    "0x1",
    "2024-01-01",
    "__proto__",
    "\\u0024",
  ],
];
const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((parts) => parts.join(""));
const text = fc.oneof(
  { arbitrary: awkward, weight: 5 },
  fc.string({ unit: "binary" }),
  awkward.map((line) => `${line}\n${line}\n`),
);
const long = fc.bigInt({ min: 2n ** 53n, max: 2n ** 80n }).chain((value) => fc.constantFrom(value, -value));

function valuesFor(format) {
  const finite = ["json", "hcl"].includes(format);
  const leaves = [
    text,
    text,
    fc.boolean(),
    fc.maxSafeInteger(),
    long,
    fc.double({ noNaN: finite, noDefaultInfinity: finite }),
  ];
  if (format !== "toml") leaves.push(fc.constant(null));
  if (!finite)
    leaves.push(fc.date({ noInvalidDate: true, min: new Date("0000-01-01"), max: new Date("9999-12-31") }));
  const record = (key, value) => fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(...leaves),
      fc.array(tie("value"), { maxLength: 4 }),
      record(text, tie("value")),
    ),
  }));
  if (format === "hcl") return record(fc.constantFrom("a", "for", "null", "é-1", "__proto__"), value);
  return format === "toml" ? record(text, value) : value;
}

const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);

describe.each(FORMATS)("%s", (format) => {
  test("gives back what was encoded, and again after a second trip", () => {
    fc.assert(
      fc.property(valuesFor(format), (value) => {
        const decoded = decode(encode(value, format), format);
        expect(decoded).toEqual(value);
        expect(decode(encode(decoded, format), format)).toEqual(value);
      }),
      { numRuns: 1500 },
    );
  });

  const sample = { name: "Zoë €", lines: "a\nb\n", list: [1, 2], inner: { id: 2n ** 64n } };
  const clean = encode(sample, format, { indent: 2 });
  const utf16 = (source) => new Uint8Array(Uint16Array.from(source, (unit) => unit.charCodeAt(0)).buffer);
  test.each([
    ["a BOM", join("\ufeff", clean)],
    ["UTF-16", utf16(`\ufeff${clean}`)],
    ["UTF-16 without a BOM", utf16(clean)],
    ["CRLF", utf8(clean.replaceAll("\n", "\r\n"))],
    ["no last line end", clean.trimEnd()],
  ])("saved with %s gives the clean file's value", (_, saved) =>
    expect(decode(saved, format)).toEqual(sample),
  );

  test("changed text gives a value, or an error with its position", () => {
    fc.assert(
      fc.property(fc.nat(clean.length), fc.nat(3), awkward, (at, length, inserted) => {
        try {
          decode(clean.slice(0, at) + inserted + clean.slice(at + length), format);
        } catch (error) {
          expect(error).toEqual(
            sundryError(expect.any(String), "line", { line: expect.any(Number), column: expect.any(Number) }),
          );
        }
      }),
      { numRuns: 500 },
    );
  });

  test("takes nesting up to maxDepth, and refuses more", () => {
    for (const wrap of [(inner) => [inner], (inner) => ({ a: inner })]) {
      const deepest = encode({ a: nested(499, wrap) }, format);
      expect(decode(deepest, format)).toEqual({ a: nested(499, wrap) });
      expect(() => decode(deepest, format, { maxDepth: 499 })).toThrow(
        sundryError("LIMIT_EXCEEDED", "maxDepth"),
      );
      expect(() => encode({ a: nested(500, wrap) }, format)).toThrow(
        sundryError("LIMIT_EXCEEDED", "maxDepth"),
      );
    }
  });

  test.each([undefined, Infinity])("refuses 50,000 levels with a maxDepth of %s", (maxDepth) => {
    const list = "[".repeat(50_000) + "]".repeat(50_000);
    const source = ["toml", "hcl"].includes(format) ? `a = ${list}` : list;
    expect(() => decode(source, format, { maxDepth })).toThrow(sundryError("LIMIT_EXCEEDED"));
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);
  test.each([
    [cycle, "at list[0], the value contains itself"],
    [{ a: { "b c": [1, undefined] } }, 'at a["b c"][1]'],
    [{ a: () => {} }, "at a,"],
    [{ a: new Set([1]) }, "toExportSafe"],
    [{ a: new Map([[1, 2]]) }, "not a string"],
    [{ a: new Date(Number.NaN) }, "date is not valid"],
    [undefined, "at the top level"],
  ])("refuses what it would lose, by its key path (%#)", (value, message) => {
    expect(() => encode(value, format)).toThrow(sundryError("INVALID_INPUT", message));
  });

  test("leaves out undefined properties, and writes a Map and a class instance as objects", () => {
    const value = {
      a: undefined,
      b: new Map([["c", 1]]),
      d: new (class {
        e = 2;
      })(),
    };
    expect(decode(encode(value, format), format)).toStrictEqual({ b: { c: 1 }, d: { e: 2 } });
  });

  test("keeps __proto__ as a key", () => {
    const decoded = decode(encode(JSON.parse('{"__proto__":{"x":1},"n":1e20}'), format), format);
    expect([Object.keys(decoded).sort(), decoded.x]).toEqual([["__proto__", "n"], undefined]);
  });
});

const cases = await Promise.all(["decodeJson", "decodeYaml", "decodeToml", "decodeHcl2"].map(textCases));
test.for(cases.flat())("$call: $why", ({ call, input, options, value, error }) => {
  if (error) expect(() => dataTypes[call](input, options)).toThrow(sundryError(error));
  else expect(dataTypes[call](input, options)).toEqual(value);
});

test("a path's suffix chooses the format", () => {
  const paths = [
    "a.JSON",
    "a.tf.json",
    "a.yml",
    "a.toml",
    "x/main.tf",
    new URL("file:///a.yaml?x"),
    "toml",
    "a.txt",
  ];
  expect(paths.map(formatFromPath)).toEqual(["json", "json", "yaml", "toml", "hcl", "yaml", "raw", "raw"]);
  expect(decodeFile(utf8("a: 1"), { filePath: "missing.yaml" })).toEqual({ a: 1 });
  expect(decodeFile(utf8("a: 1"), { filePath: "notes.txt" })).toBe("a: 1");
});

test("an error of decodeFile names the file, and keeps its position", () => {
  const work = () => decodeFile("a = 1\nb =", { filePath: "conf/app.toml" });
  expect(work).toThrow(sundryError("INVALID_INPUT", 'In "conf/app.toml": Cannot read TOML at line 2'));
  expect(work).toThrow(expect.objectContaining({ line: 2, column: 4 }));
});

test("wrong arguments are refused", () => {
  expect(() => decode("", "xml")).toThrow(sundryError("INVALID_OPTION", "format"));
  expect(() => decodeFile("")).toThrow(sundryError("INVALID_OPTION", "filePath"));
  expect(() => decode(5, "json")).toThrow(sundryError("INVALID_INPUT"));
  expect(() => encode({}, "raw")).toThrow(sundryError("INVALID_INPUT", "a string"));
});
