import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { csvToJson } from "./csv-to-json.js";
import { csvToRecords } from "./csv-to-records.js";

test("keeps numeric names in column order, and has the sizes in bytes", () => {
  expect(csvToJson("é,2024\n1,2", { indent: 0 })).toEqual({
    content: '[{"é":"1","2024":"2"}]',
    sourceFormat: "csv",
    targetFormat: "json",
    sourceSize: 11,
    targetSize: 23,
    warnings: [],
  });
});

test.each([0, 1, 4, 10])("writes the records as JSON.stringify does with an indent of %i", (indent) => {
  for (const text of ["", "a,b", 'a,"b""\\"\n"x\ny",\ud83d\n1\n2,3,4']) {
    expect(csvToJson(text, { indent }).content).toBe(JSON.stringify(csvToRecords(text), null, indent));
  }
});

test.each([-1, 11, 1.5, "\t", null])("refuses an indent of %j", (indent) => {
  expect(() => csvToJson("a\n1", { indent })).toThrow(sundryError("INVALID_OPTION", "indent"));
});

test("refuses output that no string can hold", () => {
  expect(() => csvToJson(`${"a".repeat(1_000_000)}\n${"1\n".repeat(2000)}`)).toThrow(
    sundryError("LIMIT_EXCEEDED", "string"),
  );
});
