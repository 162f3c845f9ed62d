import { limitExceeded } from "@sundry/core/internal";

// An archive is larger than its content by its headers, and by a little where the content does not shrink.
const GROWTH = 1.02;
const FIXED_BYTES = 262_144;
const BYTES_PER_ENTRY = 512;
const MAX_HEADER_BYTES = 16_777_216;
const ZIP_ENTRY_SIGNATURE = "PK\x03\x04";

function countEntries(chunk: Uint8Array): number {
  const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  let count = 0;
  for (let at = bytes.indexOf(ZIP_ENTRY_SIGNATURE); at >= 0; at = bytes.indexOf(ZIP_ENTRY_SIGNATURE, at + 1))
    count++;
  return count;
}

/** Passes on an archive that has to go to disk before it is read, until it is too long for content of `maxOutputBytes`. */
export async function* limitSpool(
  chunks: AsyncIterable<Uint8Array>,
  maxOutputBytes: number,
): AsyncGenerator<Uint8Array> {
  let [length, headerBytes] = [0, 0];
  for await (const chunk of chunks) {
    length += chunk.length;
    if (headerBytes < MAX_HEADER_BYTES)
      headerBytes = Math.min(headerBytes + countEntries(chunk) * BYTES_PER_ENTRY, MAX_HEADER_BYTES);
    if (length > maxOutputBytes * GROWTH + FIXED_BYTES + headerBytes)
      throw limitExceeded(
        "This archive comes as a stream, so it goes to disk first, and it is too large",
        "maxOutputBytes",
        maxOutputBytes,
      );
    yield chunk;
  }
}
