// 100 MB in memory: xz on all cores, and ZIP with a password.
import assert from "node:assert/strict";
import { xzCompress, zipCreate, zipExtract } from "@sundry/compress";
import * as zipJs from "@zip.js/zip.js";
import { compare } from "../harness/compare.js";
import { largeFile, trees } from "../harness/corpus.js";
import { pipeThrough } from "../harness/processes.js";

// The copies lie further apart than either format looks back.
const data = Buffer.alloc(
  1e8,
  Buffer.concat([largeFile(), ...Object.values(trees()).flatMap(Object.values)]),
);
const isData = (output: Uint8Array) => assert.equal(Buffer.compare(output, data), 0);
const password = "correct horse";

async function peerZip(): Promise<Uint8Array> {
  const writer = new zipJs.ZipWriter(new zipJs.Uint8ArrayWriter(), { password });
  await writer.add("data", new zipJs.Uint8ArrayReader(data));
  return writer.close();
}

async function peerUnzip(archive: Uint8Array): Promise<Uint8Array> {
  const [entry] = await new zipJs.ZipReader(new zipJs.Uint8ArrayReader(archive), { password }).getEntries();
  return (entry as zipJs.FileEntry).getData(new zipJs.Uint8ArrayWriter());
}

await compare<Uint8Array>({
  work: "`zipCreate` with AES, 100 MB",
  ours: () => zipCreate({ data }, { password }),
  peers: { "@zip.js/zip.js": peerZip },
  check: async (archive) => isData(await peerUnzip(archive)),
  target: 1.2,
  size: { of: ({ length }) => length },
});

const sealed = await zipCreate({ data }, { password });
await compare<Uint8Array>({
  work: "`zipExtract` with AES, 100 MB",
  ours: async () => Object.values(await zipExtract(sealed, { password }))[0]!,
  peers: { "@zip.js/zip.js": () => peerUnzip(sealed) },
  check: isData,
  target: 1.2,
});

await compare<Uint8Array>({
  work: "`xzCompress`, 100 MB",
  ours: () => xzCompress(data, { threads: 2 }),
  peers: { "`xz -6 -T2`": () => pipeThrough("xz", ["-6", "-T2"], data) },
  check: (output) => isData(pipeThrough("xz", ["-d"], output)),
  target: 0.7,
  size: { of: ({ length }) => length, within: 0.01 },
  isSlow: true,
});
