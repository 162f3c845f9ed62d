import { crc32 } from "#crc32";

/** The length and CRC-32 of the bytes that have passed. */
export interface Tally {
  size: number;
  crc: number;
}

/** Adds `bytes` to `tally`, and gives them back. */
export function addToTally(bytes: Uint8Array, tally: Tally): Uint8Array {
  tally.size += bytes.length;
  tally.crc = crc32(bytes, tally.crc);
  return bytes;
}

/** Passes pieces through, adding them to `tally`. */
export async function* tallied(chunks: AsyncIterable<Uint8Array>, tally: Tally): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield addToTally(chunk, tally);
}
