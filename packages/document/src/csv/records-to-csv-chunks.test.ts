import { sundryError } from "@test/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvToRecords, recordsToCsv, recordsToCsvChunks } from "../index.js";

async function streamed(records, options) {
  let text = "";
  for await (const chunk of recordsToCsvChunks(records, options)) text += chunk;
  return text;
}

describe.each([
  ["recordsToCsv", async (records, options) => recordsToCsv(records, options).content],
  ["recordsToCsvChunks", streamed],
])("%s", (_, write) => {
  test.each([
    [[{ a: 1, b: 2 }], { header: false, bom: true }, "\ufeff1,2\n"],
    [[{ a: 1, b: 2 }], { header: { b: "=B" } }, "a,'=B\n1,2\n"],
    [[{ a: 1, b: 2 }], { header: { b: "B" }, columns: ["b"] }, "B\n2\n"],
    [[], { header: { a: "A" } }, "A\n"],
    [[], { columns: ["a"] }, "a\n"],
    [[], {}, ""],
    [[["a", "b"], [1], [], [null, { c: 1 }]], {}, 'a,b\n1\n""\n,"{""c"":1}"\n'],
    [[[1], { b: 2 }], { columns: ["a", "b"] }, "a,b\n1,\n,2\n"],
    [[[1, 2]], { header: ["A", "B"] }, "A,B\n1,2\n"],
    [[{ a: -1.5, b: "1.5", c: [1.5] }], { decimal: ",", delimiter: ";" }, "a;b;c\n-1,5;1.5;[1.5]\n"],
    [[{ a: 1.5, b: 0 }], { decimal: "," }, 'a,b\n"1,5",0\n'],
  ])("%j with %j", async (records, options, csv) => expect(await write(records, options)).toBe(csv));

  test.each([
    [[{ a: 1 }, { a: Number.NaN }], {}, 'record 2, column "a" holds NaN'],
    [[[1, [Number.NaN]]], {}, "record 1, column 2"],
    [[[1, 2]], { columns: ["a"] }, "record 1 has 2 values"],
    [[[1], { a: 1 }], {}, "record 2 is an object"],
    [[{ a: 1 }, [1]], {}, "record 2 is an array"],
    [[{ a: 1 }, 5], {}, "value 2 is not"],
  ])("refuses %j with %j", (records, options, message) =>
    expect(write(records, options)).rejects.toThrow(sundryError("INVALID_INPUT", message)),
  );

  test.each([{ decimal: ";" }, { header: "a" }, { header: { a: 1 } }])("refuses %j", (options) =>
    expect(write([], options)).rejects.toThrow(sundryError("INVALID_OPTION")),
  );

  test.each([{ z: "Z" }, ["Z"]])("warns of the title %j, which has no column", async (...header) => {
    const warnings = [];
    const options = {
      header: typeof header[0] === "string" ? header : header[0],
      onDiagnostic: ({ option }) => warnings.push(option),
    };
    expect([await write([{ a: 1 }], options), warnings]).toEqual(["a\n1\n", ["header"]]);
  });
});

test.each([
  "-850,00",
  "-1,234.56",
  "-1.234,56 €",
  "-1\u00a0234,5",
  "-1'234.50",
  "-12,34,567",
  "-5%",
  "-$5",
  "+.5e3",
  "-5 EUR",
])("%s is a number", (a) => expect(csvToRecords(recordsToCsv([{ a, b: 1 }]).content)[0].a).toBe(a));

test.each(["-1+2", "-A1", "-A$1", "-1,2,3", "-5%+A1", "-1 (2)", "-1\n=2", "-", "+cmd|a"])(
  "%j is a formula",
  (a) => expect(csvToRecords(recordsToCsv([{ a, b: 1 }]).content)[0].a).toBe(`'${a}`),
);

test("a key that the first record lacks is an error, unless columns chooses", async () => {
  const records = [{ a: 1 }, { a: 2, b: 3 }];
  await expect(streamed(records)).rejects.toThrow(
    sundryError("INVALID_INPUT", 'record 2 has the key "b"', { option: "columns" }),
  );
  expect(await streamed(records, { columns: ["a"] })).toBe("a\n1\n2\n");
});

test("an endless source is read only as far as needed, and is closed", async () => {
  let [count, isClosed] = [0, false];
  async function* cursor() {
    try {
      for (;;) yield { id: count++ };
    } finally {
      isClosed = true;
    }
  }
  for await (const _ of recordsToCsvChunks(cursor())) break;
  expect([count < 10_000, isClosed]).toEqual([true, true]);
});

test("the chunks join to the text of recordsToCsv", async () => {
  const cell = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'a ,"\n=-1') }),
    fc.jsonValue({ maxDepth: 1 }),
    fc.constant("x".repeat(20_000)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ a: cell, b: cell })), fc.boolean(), async (records, bom) => {
      expect(await streamed(records, { bom })).toBe(recordsToCsv(records, { bom }).content);
    }),
    { seed: 28, numRuns: 100 },
  );
});
