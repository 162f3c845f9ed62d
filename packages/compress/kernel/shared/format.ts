// The numbers of DEFLATE, from RFC 1951, sections 3.2.3 to 3.2.7.

export const WINDOW_BYTES = 32_768;
export const MIN_MATCH = 3;
export const MAX_MATCH = 258;
export const MAX_CODE_BITS = 15;
export const MAX_LENGTH_CODE_BITS = 7;
export const MAX_STORED_BYTES = 65_535;

// The types of block.
export const STORED = 0;
export const FIXED = 1;
export const DYNAMIC = 2;

// The three alphabets are numbered as one: literals and lengths, then distances, then code lengths.
export const END_OF_BLOCK = 256;
export const FIRST_LENGTH = 257;
export const LAST_LENGTH = 285;
export const FIRST_DISTANCE = 288;
export const LAST_DISTANCE = FIRST_DISTANCE + 29;
export const FIRST_CODE_LENGTH = FIRST_DISTANCE + 32;
export const CODE_LENGTH_SYMBOLS = 19;
export const SYMBOLS = FIRST_CODE_LENGTH + CODE_LENGTH_SYMBOLS;

// The code lengths that stand for a run.
export const REPEAT_PREVIOUS = 16;
export const REPEAT_ZERO = 17;
export const REPEAT_ZERO_LONG = 18;

/** The order in which a header lists the lengths of the code length code. */
export const CODE_LENGTH_ORDER = memory.data<u8>([
  16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
]);

/** How many bits follow the code of a symbol. */
export function extraBits(symbol: i32): i32 {
  if (symbol < LAST_LENGTH) return max(0, (symbol - FIRST_LENGTH - 4) >> 2);
  if (symbol <= LAST_DISTANCE) return max(0, (symbol - FIRST_DISTANCE - 2) >> 1);
  const codeLength = symbol - FIRST_CODE_LENGTH;
  if (codeLength < REPEAT_PREVIOUS) return 0;
  return codeLength === REPEAT_PREVIOUS ? 2 : codeLength === REPEAT_ZERO ? 3 : 7;
}

/** Writes the code lengths of a fixed block, a byte for each symbol. */
export function fillFixedLengths(lengths: i32): void {
  memory.fill(lengths, 8, FIRST_DISTANCE);
  memory.fill(lengths + 144, 9, 256 - 144);
  memory.fill(lengths + 256, 7, 280 - 256);
  memory.fill(lengths + FIRST_DISTANCE, 5, 32);
}

/**
 * The canonical code after `code`, which has `length` bits. Both are reversed, as they lie in the stream, so the carry
 * runs downwards, and a code keeps its value when it grows longer.
 */
export function nextCode(code: i32, length: i32): i32 {
  const highestZero = 1 << (31 - clz(code ^ ((1 << length) - 1)));
  return (code & (highestZero - 1)) | highestZero;
}
