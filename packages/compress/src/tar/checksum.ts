// POSIX.1-2017, pax: "ustar Interchange Format".

export const BLOCK_SIZE = 512;
const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
const SPACE = 0x20;

/** Checks a header block. Its own field counts as spaces, and old Sun tars summed the bytes as signed. */
export function hasValidChecksum(block: Uint8Array): boolean {
  let sum = 0;
  for (let i = 0; i < BLOCK_SIZE; i += 4) sum += block[i]! + block[i + 1]! + (block[i + 2]! + block[i + 3]!);
  let stored = 0;
  for (let index = CHECKSUM_START; index < CHECKSUM_END; index++) {
    const byte = block[index]!;
    sum += SPACE - byte;
    if (byte >= 0x30 && byte <= 0x37) stored = stored * 8 + byte - 0x30;
    else if (byte !== 0 && byte !== SPACE) return false;
  }
  if (stored === sum) return true;
  const highBytes = block.subarray(0, BLOCK_SIZE).filter((byte) => byte >= 0x80).length;
  return stored > 0 && stored === sum - highBytes * 256;
}
