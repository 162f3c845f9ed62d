import { sundryError } from "@test/errors";
import { hasTestData, readTestJson, textCases } from "@test/test-data";
import { describe, expect, test } from "vitest";
import { csvToJson } from "./csv-to-json.js";
import { csvToRecords } from "./csv-to-records.js";

const cases = await textCases("csvToRecords");
const spectrum = await readTestJson("conformance/csv/cases.json");

describe.skipIf(!hasTestData)("shared data", () => {
  test("is all there", () => {
    expect(cases.length).toBeGreaterThanOrEqual(13);
    expect(spectrum).toHaveLength(11);
  });

  test.each(cases)("$why", ({ input, options, value, error }) => {
    if (error) return expect(() => csvToRecords(input, options)).toThrow(sundryError(error));
    expect(csvToRecords(input, options).map(Object.entries)).toEqual(value.map(Object.entries));
    expect(csvToJson(input, options).content).toBe(JSON.stringify(value, null, 2));
  });

  test.each(spectrum)("csv-spectrum's $name needs no repair", ({ csv, json }) => {
    expect(csvToRecords(csv, { strict: true })).toEqual(json);
    expect(csvToJson(csv)).toMatchObject({ content: JSON.stringify(json, null, 2), warnings: [] });
  });
});
