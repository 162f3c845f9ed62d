import { join, pieces, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { textCases } from "@test/test-data";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { csvToJson, csvToJsonChunks, csvToRecords, readCsv } from "../index.js";

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

test.for(await textCases("csvToRecords"))("byte by byte: $why", async ({ input, options, value, error }) => {
  const records = all(readCsv(pieces(join(input)), options));
  if (error) await expect(records).rejects.toEqual(sundryError(error));
  else expect(await records).toEqual(value);
});

const units = (text, Type) =>
  new Uint8Array(Type.from({ length: text.length }, (_, at) => text.charCodeAt(at)).buffer);
const plain = `id;name\r\n${"1234567;Oslo town\r\n".repeat(15_000)}`;
const wide = `id;name\r\n${'1;"😀東\r\né"\n'.repeat(40_000)}`;

test.each([
  ["UTF-8", utf8(`\ufeff${wide}`), 0],
  ["UTF-16", units(`\ufeff${wide}`, Uint16Array), 0],
  ["UTF-16 without a mark", units(plain, Uint16Array), 1],
  ["Windows-1252 that starts late", units(`${plain}2;Zürich\r\n`, Uint8Array), 1],
])("a long file in %s gives the whole file's records under any chunking", async (_, bytes, guesses) => {
  const expected = JSON.stringify(csvToRecords(bytes));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 50, max: 300_000 }), { minLength: 1 }), async (sizes) => {
      const warnings = [];
      const records = await all(
        readCsv(pieces(bytes, sizes), { onWarning: (warning) => warnings.push(warning) }),
      );
      expect([JSON.stringify(records) === expected, warnings.length]).toEqual([true, guesses]);
    }),
    { numRuns: 3 },
  );
});

test.each([
  ["a byte that is not UTF-8, after some that are", join("id;é\n", plain, Uint8Array.of(0xe9), "x"), 15_003],
  ["Cyrillic that starts late", join(plain, "2;", Uint8Array.of(0xca, 0xe0, 0xe7, 0xe0, 0xed, 0xfc)), 15_002],
])("%s is an error with its line", async (_, bytes, line) => {
  await expect(all(readCsv(bytes))).rejects.toEqual(sundryError("INVALID_INPUT", "encoding", { line }));
});

test("endless input is read only as far as the loop goes, and is then cancelled", async () => {
  const cancel = vi.fn();
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(utf8("a,b\n".repeat(1000))),
    cancel,
  });
  for await (const record of readCsv(endless)) {
    expect(record).toEqual({ a: "a", b: "b" });
    break;
  }
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
});

test.each(["", "a,2024\n1,2,3", plain])("JSON in chunks is the text of csvToJson (%#)", async (text) => {
  expect((await all(csvToJsonChunks(new Blob([text])))).join("")).toBe(csvToJson(text).content);
});

test("a whole text, whose plain rows are read by a shorter way, gives what a stream does", async () => {
  const odd = [
    "",
    ",,",
    "a,b",
    "a,b,c,",
    ' "a",b,c',
    '"a\nb",c,d',
    'a"b,c,d',
    '"a""b","",""',
    "a,b,c\r",
    "a,b,c\rd,e,f",
    '"a"x,b,c',
    ",,x",
  ];
  const rows = odd.flatMap((row) => [...Array(5000).fill('a,"b,c",d'), row]);
  const text = `x,y,z\n${rows.join("\n")}`;
  const [whole, streamed, records] = [[], [], []];
  for await (const record of readCsv(text, { onWarning: (warning) => streamed.push(warning) }))
    records.push(record);
  expect(JSON.stringify(csvToRecords(text, { onWarning: (warning) => whole.push(warning) }))).toBe(
    JSON.stringify(records),
  );
  expect([whole, whole.length]).toEqual([streamed, 4]);
});
