import { crc32 } from "#crc32";

/** The length and CRC-32 of the bytes that have passed. */
export interface Tally {
  size: number;
  crc: number;
}

/** Passes pieces through, adding them to `tally`. */
export async function* tallied(chunks: AsyncIterable<Uint8Array>, tally: Tally): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    tally.size += chunk.length;
    tally.crc = crc32(chunk, tally.crc);
    yield chunk;
  }
}
