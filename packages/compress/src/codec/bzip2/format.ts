// Joe Tsai, "BZIP2: Format Specification". Bits are packed from the most significant down.

export const STREAM_MAGIC = 0x425a68;
export const DIGIT_ZERO = 0x30;
export const BYTES_PER_LEVEL = 100_000;

/** 48 bits each, as two halves. */
export const BLOCK_MAGIC = [0x314159, 0x265359] as const;
export const END_MAGIC = [0x177245, 0x385090] as const;

/** Each run of this many symbols is coded with one of two to six tables. */
export const GROUP_SIZE = 50;
export const MIN_TABLES = 2;
export const MAX_TABLES = 6;

/** After this many equal bytes comes a byte that counts further ones. */
export const RUN_START = 4;

/** Adds a block's checksum to the stream's. */
export function combineCrc(stream: number, block: number): number {
  return (((stream << 1) | (stream >>> 31)) ^ block) >>> 0;
}

export const MAX_LEVEL = 9;
