import { expect, test } from "vitest";
import { csvToRecords } from "./csv-to-records.js";

test("records are frozen plain objects, whatever the names", () => {
  const records = csvToRecords("__proto__,constructor\n1,2\n3,4");
  expect(JSON.stringify(records)).toBe(
    '[{"__proto__":"1","constructor":"2"},{"__proto__":"3","constructor":"4"}]',
  );
  expect(Object.getPrototypeOf(records[1])).toBe(Object.prototype);
  expect([records, ...records].every(Object.isFrozen)).toBe(true);
});

test("a short row has every name, and only a long row has its extra ones", () => {
  expect(csvToRecords("a,b\n1\n2,3,4\n5,6")).toStrictEqual([
    { a: "1", b: "" },
    { a: "2", b: "3", column_3: "4" },
    { a: "5", b: "6" },
  ]);
});

test("an error that onWarning throws reaches the caller", () => {
  const error = new RangeError("stop");
  const onWarning = () => {
    throw error;
  };
  expect(() => csvToRecords("a,b\n1", { onWarning })).toThrow(error);
});
