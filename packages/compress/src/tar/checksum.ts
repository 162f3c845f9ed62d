// POSIX.1-2017, pax: "ustar Interchange Format".

export const BLOCK_SIZE = 512;
const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
const SPACE = 0x20;

/** Checks a header block. Its own field counts as spaces, and old Sun tars summed the bytes as signed. */
export function hasValidChecksum(block: Uint8Array): boolean {
  let sum = 0;
  let highBytes = 0;
  for (let index = 0; index < BLOCK_SIZE; index++) {
    const byte = block[index]!;
    sum += byte;
    highBytes += byte >> 7;
  }
  let stored = 0;
  for (let index = CHECKSUM_START; index < CHECKSUM_END; index++) {
    const byte = block[index]!;
    sum += SPACE - byte;
    if (byte >= 0x30 && byte <= 0x37) stored = stored * 8 + byte - 0x30;
    else if (byte !== 0 && byte !== SPACE) return false;
  }
  return stored === sum || (stored > 0 && stored === sum - highBytes * 256);
}
