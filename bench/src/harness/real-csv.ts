import assert from "node:assert/strict";
import { csvToRecords } from "@sundry/document";
import { inferSchema, initParser } from "udsv";
import { compare } from "./compare.js";
import { dataSet } from "./corpus.js";

/** `when` tells the suites apart: code that has seen many tables is slower than code that has seen one. */
export async function compareRealCsv(when: string): Promise<void> {
  const zipCodes = dataSet("zipcodes").split("\n").slice(0, 16_001).join("\n");
  const tables = {
    "16,000 zip codes": zipCodes,
    "the same, quoted": zipCodes.replace(/[^,\r\n]+/g, '"$&"'),
    "10,000 bird strikes": dataSet("birdstrikes"),
  };
  for (const [name, csv] of Object.entries(tables)) {
    const peer = () => initParser(inferSchema(csv)).stringObjs(csv);
    const expected = JSON.stringify(peer(), (_, value) => value ?? "");
    await compare<readonly unknown[]>({
      work: `\`csvToRecords\`, ${name}, ${when}`,
      ours: () => csvToRecords(csv),
      peers: { udsv: peer },
      check: (records) =>
        assert.equal(
          JSON.stringify(records, (_, value) => value ?? ""),
          expected,
        ),
      target: 0.9,
    });
  }
}
