// The tables that turn the next bits of input into a symbol's meaning. An entry has 32 bits:
//
//   0 to 5     how many bits the symbol takes, its extra bits included
//   8 to 13    how many bits its code takes
//   16 to 31   its literal, the base of its length or distance, or where its subtable is
//
// Shifts ignore the high bits of their count, so an entry serves as a count without masking.
import {
  END_OF_BLOCK,
  extraBits,
  FIRST_CODE_LENGTH,
  FIRST_DISTANCE,
  FIRST_LENGTH,
  LAST_DISTANCE,
  LAST_LENGTH,
  MAX_CODE_BITS,
  MAX_MATCH,
  MIN_MATCH,
  nextCode,
  SYMBOLS,
} from "../shared/format";
import { endOfLength, sortedSymbol, sortSymbols } from "../shared/sort-symbols";
import { LENGTHS, MEANINGS } from "./layout";

export const IS_LITERAL = 0x8000;
export const IS_SUBTABLE = 0x4000;
export const IS_END = 0x80;
export const IS_INVALID = 0x40;
const ONE_CODE_BIT = 0x101;

/** Notes each symbol's entry, but for the length of its code. */
export function fillMeanings(): void {
  for (let symbol = 0, base = 0; symbol < SYMBOLS; symbol++) {
    if (symbol === FIRST_LENGTH) base = MIN_MATCH;
    if (symbol === LAST_LENGTH) base = MAX_MATCH;
    if (symbol === FIRST_DISTANCE) base = 1;
    let meaning = IS_INVALID;
    if (symbol < END_OF_BLOCK) meaning = (symbol << 16) | IS_LITERAL;
    else if (symbol === END_OF_BLOCK) meaning = IS_END;
    else if (symbol >= FIRST_CODE_LENGTH) meaning = (symbol - FIRST_CODE_LENGTH) << 16;
    else if (symbol <= (symbol < FIRST_DISTANCE ? LAST_LENGTH : LAST_DISTANCE)) meaning = base << 16;
    store<i32>(symbol << 2, meaning | extraBits(symbol), MEANINGS);
    base += 1 << extraBits(symbol);
  }
}

/** Builds the table of the symbols from `first` up to `end`. Returns false if zlib would refuse their code. */
export function buildTable(table: i32, rootBits: i32, first: i32, end: i32): bool {
  const spare = sortSymbols(LENGTHS, first, end);
  const count = endOfLength(MAX_CODE_BITS);
  // A code may be incomplete only if it is empty, or is one bit for one literal, length or distance.
  if (spare && count && (count > 1 || !endOfLength(1) || first === FIRST_CODE_LENGTH)) return false;

  let code = 0;
  let place = 0;
  let length = 1;
  store<i32>(table, IS_INVALID | ONE_CODE_BIT);
  // The table doubles with each length, so a short code is written once and then copied in bulk.
  for (; length <= rootBits; length++) {
    memory.copy(table + (2 << length), table, 2 << length);
    for (const last = endOfLength(length); place < last; place++) {
      store<i32>(table + (code << 2), entryAt(place, length));
      code = nextCode(code, length);
    }
  }

  let longest = MAX_CODE_BITS;
  while (place < count && endOfLength(longest - 1) === count) longest--;
  const subtableBytes = 4 << (longest - rootBits);
  let subtable = (4 << rootBits) - subtableBytes;
  for (; place < count; length++) {
    for (const last = endOfLength(length); place < last; place++) {
      const rest = code >> rootBits;
      if (!rest) {
        subtable += subtableBytes;
        store<i32>(table + (code << 2), (subtable << 16) | IS_SUBTABLE | longest);
      }
      for (let at = rest << 2; at < subtableBytes; at += 4 << (length - rootBits))
        store<i32>(table + subtable + at, entryAt(place, length));
      code = nextCode(code, length);
    }
  }
  return true;
}

function entryAt(place: i32, length: i32): i32 {
  return load<i32>(sortedSymbol(place) << 2, MEANINGS) + length * ONE_CODE_BIT;
}

/** The low bits of `bits`, as many as the entry takes. */
// @inline
function bitsOf(entry: u32, bits: u64): u32 {
  return <u32>bits & ~((<u32>-1) << entry);
}

/** Where the entry for `bits` is in the subtable that `entry` points at, from the start of the whole table. */
// @inline
export function inSubtable(entry: u32, bits: u64, rootBits: i32): u32 {
  return (entry >> 16) + ((bitsOf(entry, bits) >> rootBits) << 2);
}

/** The number in the extra bits of the symbol at the start of `bits`. */
// @inline
export function extraOf(entry: u32, bits: u64): i32 {
  return bitsOf(entry, bits) >> (entry >> 8);
}
