import { MAX_CODE_BITS } from "./format";
import { LENGTH_ENDS, SORTED } from "./layout";

/**
 * Lists the symbols from `first` up to `end` in the order of their canonical codes (RFC 1951, section 3.2.2), and
 * leaves out those of length 0. Returns how many codes of 15 bits are left over, which is 0 for a complete code.
 */
export function sortSymbols(lengths: i32, first: i32, end: i32): i32 {
  for (let at = 0; at < 64; at += 16) v128.store(at, i32x4.splat(0), LENGTH_ENDS);
  for (let symbol = first; symbol < end; symbol++) {
    const length = <i32>load<u8>(lengths + symbol);
    if (length) store<i32>(length << 2, endOfLength(length) + 1, LENGTH_ENDS);
  }
  let spare = 1;
  for (let length = 1, start = 0; length <= MAX_CODE_BITS; length++) {
    const count = endOfLength(length);
    store<i32>(length << 2, start, LENGTH_ENDS);
    start += count;
    spare = 2 * spare - count;
  }
  for (let symbol = first; symbol < end; symbol++) {
    const length = <i32>load<u8>(lengths + symbol);
    if (!length) continue;
    const place = endOfLength(length);
    store<u16>(place << 1, symbol, SORTED);
    store<i32>(length << 2, place + 1, LENGTH_ENDS);
  }
  return spare;
}

/** How many of the sorted symbols have a code of at most `length` bits. */
export function endOfLength(length: i32): i32 {
  return load<i32>(length << 2, LENGTH_ENDS);
}

export function sortedSymbol(place: i32): i32 {
  return load<u16>(place << 1, SORTED);
}
