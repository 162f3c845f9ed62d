import assert from "node:assert/strict";
import { openZip, zipCreate } from "@sundry/compress";
import JSZip from "jszip";
import { compare } from "../harness/compare.js";
import { trees } from "../harness/corpus.js";

for (const [name, tree] of Object.entries(trees())) {
  const pairs = Object.entries(tree);
  const files = Array.from({ length: 20_000 }, (_, index) => {
    const [path, bytes] = pairs[index % pairs.length]!;
    return [`${Math.floor(index / pairs.length)}/${path}`, bytes] as const;
  });
  const wanted = Array.from({ length: 30 }, (_, index) => files[index * 661]!);
  const archive = await zipCreate(files);
  await compare<Uint8Array[]>({
    work: `\`openZip\` and thirty reads, ${name} repeated to 20,000 entries`,
    async ours() {
      const zip = await openZip(archive);
      return Promise.all(wanted.map(([path]) => zip.get(path)!.bytes()));
    },
    peers: {
      async JSZip() {
        const zip = await JSZip.loadAsync(archive);
        return Promise.all(wanted.map(([path]) => zip.file(path)!.async("uint8array")));
      },
    },
    check: (outputs) => assert.ok(wanted.every(([, bytes], index) => bytes.equals(outputs[index]!))),
    target: 2,
  });
}
