// Usage: huge-entry.js zip|tar <archive> <size>. Streams one entry out, reads it back and prints its length.
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { archiveEntries, tarStream, zipStream } from "@sundry/compress";

const [format, archive, sizeText] = process.argv.slice(2) as [string, string, string];
const size = Number(sizeText);

async function* content() {
  const piece = new Uint8Array(262_144).fill(0x61);
  for (let left = size; left > 0; left -= piece.length) yield piece.subarray(0, left);
}

// The ZIP is not told the size, so it has to turn to ZIP64 on the way.
const stream =
  format === "zip"
    ? zipStream({ huge: content() }, { level: 1 })
    : tarStream({ huge: { data: content(), size } }, { compression: "gz", level: 1 });
await pipeline(stream, createWriteStream(archive));

for await (const entry of archiveEntries(archive)) {
  let length = 0;
  for await (const piece of entry.stream()) length += piece.length;
  console.log(entry.size, length);
}
