// POSIX.1-2017, pax: "ustar Interchange Format".

export const BLOCK_SIZE = 512;
export const END_MARKER_BYTES = 1024;
const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
export const CHECKSUM = [CHECKSUM_START, 8] as const;
const SPACE = 0x20;

/** The zeros that fill the last block of `size` bytes of content. */
export const paddingAfter = (size: number): number => (BLOCK_SIZE - (size % BLOCK_SIZE)) % BLOCK_SIZE;

/** The sum of a header's bytes, in which the checksum's own field counts as spaces. */
export function sumOfBlock(block: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < BLOCK_SIZE; i += 4) sum += block[i]! + block[i + 1]! + (block[i + 2]! + block[i + 3]!);
  for (let index = CHECKSUM_START; index < CHECKSUM_END; index++) sum += SPACE - block[index]!;
  return sum;
}

/** Checks a header block. Old Sun tars summed the bytes as signed. */
export function hasValidChecksum(block: Uint8Array): boolean {
  const sum = sumOfBlock(block);
  let stored = 0;
  for (let index = CHECKSUM_START; index < CHECKSUM_END; index++) {
    const byte = block[index]!;
    if (byte >= 0x30 && byte <= 0x37) stored = stored * 8 + byte - 0x30;
    // Some tars leave other bytes after the end of the digits.
    else if (byte === 0 && stored > 0) break;
    else if (byte !== 0 && byte !== SPACE) return false;
  }
  if (stored === sum) return true;
  const highBytes = block.subarray(0, BLOCK_SIZE).filter((byte) => byte >= 0x80).length;
  return stored > 0 && stored === sum - highBytes * 256;
}
