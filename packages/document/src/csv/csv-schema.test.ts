import { sundryError } from "@test/errors";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { CsvSchemaError, csvToJson, csvToRecords, readCsv } from "../index.js";

const schema = z.object({ date: z.iso.date(), amount: z.coerce.number() });
const TEXT = 'Statement,\n\ndate,amount,note\n2024-01-01,5,"a\nb"\n\nsoon,x,\n2024-01-02,,\n2024-01-03,7,\n';

function issuesOf(text, options) {
  try {
    return csvToRecords(text, options) && [];
  } catch (error) {
    expect(error).toBeInstanceOf(CsvSchemaError);
    return error.issues.map(({ path, line }) => `${line} ${path}`);
  }
}

test("the error has every issue, with the line on which its record starts", () => {
  expect(issuesOf(TEXT, { schema })).toEqual(["7 date", "7 amount", "8 amount"]);
  expect(() => csvToRecords(TEXT, { schema })).toThrow(
    sundryError("INVALID_INPUT", "line 7, date: ", { line: 7 }),
  );
  expect(() => csvToRecords(`a\n${"1\n".repeat(50)}`, { schema })).toThrow(/and 80 more$/);
});

test("onInvalid gets the bad rows, and the rest go on", async () => {
  const [bad, streamed] = [[], []];
  const records = csvToRecords(TEXT, { schema, onInvalid: (row) => bad.push(row) });
  const onInvalid = async ({ line }) => streamed.push(await line);
  for await (const record of readCsv(new Blob([TEXT]), { schema, onInvalid })) streamed.push(record);
  expect(records).toEqual([
    { date: "2024-01-01", amount: 5 },
    { date: "2024-01-03", amount: 7 },
  ]);
  expect(streamed).toEqual([records[0], 7, 8, records[1]]);
  expect(bad[1]).toEqual({
    record: { date: "2024-01-02", amount: "", note: "" },
    line: 8,
    issues: [{ path: ["amount"], message: expect.any(String), line: 8 }],
  });
});

test("without onInvalid, readCsv stops at the first bad row", async () => {
  const records = readCsv(TEXT, { schema });
  expect((await records.next()).value.amount).toBe(5);
  await expect(records.next()).rejects.toMatchObject({ issues: [{ line: 7 }, { line: 7 }] });
});

test("lines are right in any file, whole or streamed", async () => {
  const row = fc.record({ blanks: fc.nat(2), breaks: fc.nat(2), copies: fc.constantFrom(1, 1, 3000) });
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 6 }),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.boolean(),
      async (rows, end, hasSep) => {
        const lines = [...(hasSep ? ["sep=,"] : []), "line,note"];
        for (const { blanks, breaks, copies } of rows) {
          lines.push(...Array(blanks).fill(""));
          for (let copy = 0; copy < copies; copy++)
            lines.push(...`${lines.length + 1},"some text${"\nmore".repeat(breaks)}"`.split("\n"));
        }
        const wrong = [];
        const refuseAll = {
          "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [{ message: "no" }] }) },
        };
        let count = 0;
        const options = {
          schema: refuseAll,
          onInvalid: ({ record, line }) => ++count && +record.line !== line && wrong.push(line),
        };
        csvToRecords(lines.join(end), options);
        await readCsv(new Blob([lines.join(end)]), options).next();
        expect([wrong, count]).toEqual([[], 2 * rows.reduce((sum, { copies }) => sum + copies, 0)]);
      },
    ),
    { seed: 28, numRuns: 25 },
  );
});

describe("an empty cell", () => {
  test.each([
    [z.coerce.number().optional(), {}],
    [z.coerce.number().default(1), { a: 1 }],
    [z.coerce.number().nullable(), { a: null }],
    [z.string(), { a: "" }],
    [z.coerce.string(), { a: "" }],
    [z.string().transform((text) => text || null), { a: null }],
  ])("is what the schema takes: %#", (a, record) => {
    expect(csvToRecords("a,b\n,1", { schema: z.object({ a }) })).toEqual([record]);
  });

  test.each([
    z.object({ a: z.coerce.number() }),
    z.object({ a: z.coerce.bigint() }),
    z.object({ a: z.coerce.date() }),
    z.object({ a: z.string().min(1) }),
    z.object({ a: z.coerce.number() }).transform(({ a }) => ({ total: a })),
    z.object({ a: z.string().optional() }).refine(({ a }) => a !== undefined, { path: ["a"] }),
    v.object({ a: v.pipe(v.string(), v.transform(Number)) }),
    type({ a: "string.numeric.parse" }),
  ])("never becomes 0, or meets a rule by being empty: %#", (schema) => {
    expect(issuesOf("a,b\n,1\n ,1", { schema }).slice(0, 1)).toEqual(["2 a"]);
  });

  test("is reported beside another issue only if it is refused", () => {
    const number = z.coerce.number();
    expect(
      issuesOf("a,b,c\n,,x", { schema: z.object({ a: number, b: number.nullable(), c: number }) }),
    ).toEqual(["2 a", "2 c"]);
  });

  test.each([
    v.object({ a: v.optional(v.number()), b: v.string() }),
    type({ "a?": "number", b: "string", "+": "delete" }),
    z.union([z.object({ b: z.string() }), z.object({ d: z.string() })]),
  ])("in other schemas: %#", (schema) => {
    expect(csvToRecords("a,b,c\n,,1", { schema })).toEqual([{ b: "" }]);
  });
});

test("a message does not show a secret", () => {
  const token = v.pipe(v.string(), v.uuid());
  expect(() => csvToRecords("token\nhunter2", { schema: v.object({ token }) })).toThrow(/\[hidden\]$/);
});

test("mistakes in the call are named", () => {
  const warnings = [];
  csvToJson("a\n1", { schema, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringContaining('"schema"')]);
  expect(() => csvToRecords("a\n1", { schema: {} })).toThrow(sundryError("INVALID_INPUT", "Standard Schema"));
  expect(() => csvToRecords("a\n1", { onInvalid() {} })).toThrow(sundryError("INVALID_OPTION", "schema"));
  expect(() => csvToRecords("a\n1", { schema: z.object({}).refine(async () => true) })).toThrow(
    sundryError("INVALID_INPUT", "asynchronous"),
  );
  expect(() => csvToRecords(new File(["a"], "a.csv"))).toThrow(sundryError("INVALID_INPUT", "readCsv"));
});
