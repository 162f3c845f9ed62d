// Web streams, going out and coming in, on a host whose own streams are not async iterables.
import { archiveEntries, compressStream, decompressStream, gzipCompress, zipStream } from "@sundry/compress";
import { readCsv, recordsToCsvChunks } from "@sundry/document";

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

const textOf = async (stream) => new Blob(await all(stream)).text();

export async function streams() {
  const entries = [];
  const zip = new Blob(await all(zipStream({ "a.csv": new Blob(["a\n1\n"]).stream() })));
  for await (const entry of archiveEntries(zip)) entries.push([entry.name, await textOf(entry.stream())]);

  const cancelled = [];
  const endless = (name, item) =>
    new ReadableStream({ pull: (stream) => stream.enqueue(item), cancel: () => cancelled.push(name) });
  const left = compressStream(endless("bytes", new Uint8Array(65_536)), "gz");
  let count = 0;
  for await (const _ of left) if (++count === 2) break;
  for await (const _ of recordsToCsvChunks(endless("records", { a: 1 }))) break;

  const gzip = await gzipCompress("a");
  const kept = decompressStream(gzip);
  await kept.values({ preventCancel: true }).return();

  const records = new ReadableStream({
    start(stream) {
      for (const a of [1, 2]) stream.enqueue({ a });
      stream.close();
    },
  });
  return {
    entries,
    records: await all(readCsv(new Blob(["a\n1\n"]).stream())),
    csv: (await all(recordsToCsvChunks(records))).join(""),
    cancelled,
    afterBreak: { locked: left.locked, done: (await left.getReader().read()).done },
    afterPreventCancel: await textOf(kept),
    failure: await all(decompressStream(gzip.subarray(0, -3))).catch((error) => error.code),
  };
}
