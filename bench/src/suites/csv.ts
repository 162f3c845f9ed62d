import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { csvToRecords, recordsToCsvChunks } from "@sundry/document";
import { stringify } from "csv-stringify";
import { stringify as stringifyWhole } from "csv-stringify/sync";
import { compare } from "../harness/compare.js";
import { dataSet } from "../harness/corpus.js";
import { compareRealCsv } from "../harness/real-csv.js";

await compareRealCsv("alone");

async function joined(chunks: AsyncIterable<unknown>): Promise<string> {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
}

for (const [name, set] of [
  ["zip codes", "zipcodes"],
  ["bird strikes", "birdstrikes"],
] as const) {
  const records = csvToRecords(dataSet(set)).map((record) =>
    Object.fromEntries(
      Object.entries(record).map(([key, cell]) => [key, String(+cell) === cell ? +cell : cell]),
    ),
  );
  async function* cursor() {
    yield* records;
  }
  const expected = stringifyWhole(records, { header: true });
  await compare<string>({
    work: `\`recordsToCsvChunks\`, ${records.length.toLocaleString("en")} ${name} from a cursor`,
    ours: () => joined(recordsToCsvChunks(cursor())),
    peers: { "csv-stringify": () => joined(Readable.from(cursor()).pipe(stringify({ header: true }))) },
    check: (text) => assert.equal(text, expected),
    target: 1.5,
  });
}
