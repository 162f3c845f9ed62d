import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { dataSet, largeFile, largeFiles, npmManual, trees } from "../harness/corpus.js";
import { runInChromium } from "../harness/in-chromium.js";

const sets = { ...trees(), ...largeFiles() };
await runInChromium("compress", {
  sets: JSON.stringify(Object.keys(sets)),
  ...Object.fromEntries(Object.values(sets).map((files, index) => [`${index}.zip`, zipSync(files)])),
  "code.gz": gzipSync(largeFile()),
  "table.gz": gzipSync(dataSet("zipcodes") + dataSet("birdstrikes")),
});
await runInChromium("document", {
  documents: JSON.stringify({
    html: npmManual(".html"),
    markdown: npmManual(".md"),
    csv: dataSet("birdstrikes"),
  }),
});
