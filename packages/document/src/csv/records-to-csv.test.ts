import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { csvToRecords, jsonToCsv, recordsToCsv } from "../index.js";

test("a record of nulls comes back", () => {
  expect(csvToRecords(jsonToCsv('[{"a":null,"b":null},{"a":1}]').content)).toEqual([
    { a: "", b: "" },
    { a: "1", b: "" },
  ]);
});

test.each([
  ['{\n  "a": "}"\n}\n{\n  "a": 2\n}\n', {}, "a\n}\n2\n"],
  ['{"a":1}{"a":2}', {}, "a\n1\n2\n"],
  ['[{"a":1}]\n[{"a":2}]', {}, "a\n1\n2\n"],
  ['{"data":{"items":[{"a":1},{"a":2}]}}', { path: "data.items" }, "a\n1\n2\n"],
  ['{"a.b":[[{"c":1}]]}', { path: ["a.b", 0] }, "c\n1\n"],
  [
    '[{"a":{"b":{"c":1},"d":[1]},"e":2}]',
    { flatten: true, columns: ["e", "a.b.c", "a.d"] },
    "e,a.b.c,a.d\n2,1,[1]\n",
  ],
  ["[]", { columns: ["a", "b"] }, "a,b\n"],
])("%j with %j is %j", (json, options, content) => {
  expect(jsonToCsv(json, options)).toMatchObject({ content, warnings: [] });
});

test("a list in one cell gives a warning that names its path", () => {
  expect(jsonToCsv('{"n":2,"data":[{"a":1},{"a":2}]}').warnings).toEqual([
    expect.stringMatching(/"data".*path/),
  ]);
});

test("an error in a later value has its line", () => {
  expect(() => jsonToCsv('{\n"a": 1\n}\n{\n"a": x\n}')).toThrow(
    sundryError("INVALID_INPUT", "JSON", { line: 5 }),
  );
});

test("records in memory may be Maps, and hold dates and long integers", () => {
  const records = new Set([{ at: new Date(0), n: 2n ** 64n, no: undefined }, new Map([["n", "=1"]])]);
  expect(recordsToCsv(records).content).toBe(
    "at,n,no\n1970-01-01T00:00:00.000Z,18446744073709551616,\n,'=1,\n",
  );
});

test.each([
  [() => recordsToCsv("a"), "INVALID_INPUT"],
  [() => recordsToCsv([1]), "INVALID_INPUT"],
  [() => recordsToCsv([{ a: { b: 1 }, "a.b": 2 }], { flatten: true }), "INVALID_INPUT"],
  [() => recordsToCsv([], { columns: ["a", "a"] }), "INVALID_OPTION"],
  [() => jsonToCsv("{}", { path: "data" }), "INVALID_OPTION"],
])("%s is refused", (call, code) => expect(call).toThrow(sundryError(code)));
