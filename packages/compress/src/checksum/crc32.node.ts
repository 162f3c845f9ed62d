import * as zlib from "node:zlib";

/** The CRC-32 of `bytes`, going on from the CRC-32 of what came before. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  // zlib takes the null pointer of an empty buffer as a request to start again.
  return bytes.length === 0 ? previous : zlib.crc32(bytes, previous);
}
