// A token is a literal or a match, in 32 bits:
//
//   0 to 8     the symbol of the literal or the length
//   9 to 13    the extra bits of the length
//   14 to 18   the symbol of the distance, from `FIRST_DISTANCE`
//   19 to 31   the extra bits of the distance
import {
  extraBits,
  FIRST_DISTANCE,
  FIRST_LENGTH,
  LAST_LENGTH,
  MAX_MATCH,
  MIN_MATCH,
  SYMBOLS,
} from "../shared/format";
import { CHUNK_COUNTS, EXTRA_BITS, LENGTH_TOKENS } from "./layout";

/** The distance symbol of a literal. It has a code of no bits, so writing a token needs no branch. */
export const NO_DISTANCE = 30;

export function fillTokenTables(): void {
  for (let symbol = 0; symbol < SYMBOLS; symbol++) store<u8>(symbol, extraBits(symbol), EXTRA_BITS);
  for (let symbol = FIRST_LENGTH, length = MIN_MATCH; symbol < LAST_LENGTH; symbol++) {
    for (let extra = 0; extra < 1 << extraBits(symbol); extra++)
      store<i32>(length++ << 2, symbol | (extra << 9), LENGTH_TOKENS);
  }
  store<i32>(MAX_MATCH << 2, LAST_LENGTH, LENGTH_TOKENS);
}

// @inline
function count(symbol: i32): void {
  store<i32>(symbol << 2, load<i32>(symbol << 2, CHUNK_COUNTS) + 1, CHUNK_COUNTS);
}

/** Counts the literal in the chunk, and returns its token. */
// @inline
export function literalToken(byte: i32): i32 {
  count(byte);
  return byte | (NO_DISTANCE << 14);
}

// @inline
function distanceExtraBits(distance: i32): i32 {
  return 30 - clz((distance - 1) | 2);
}

// @inline
export function distanceSymbol(distance: i32): i32 {
  return 2 * distanceExtraBits(distance) + ((distance - 1) >> distanceExtraBits(distance));
}

/** Counts the match in the chunk, and returns its token. */
// @inline
export function matchToken(length: i32, distance: i32): i32 {
  const lengthToken = load<i32>(length << 2, LENGTH_TOKENS);
  const symbol = distanceSymbol(distance);
  const extra = (distance - 1) & ((1 << distanceExtraBits(distance)) - 1);
  count(lengthToken & 511);
  count(FIRST_DISTANCE + symbol);
  return lengthToken | (symbol << 14) | (extra << 19);
}
