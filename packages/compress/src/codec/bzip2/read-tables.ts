import type { BitReader } from "./bit-reader.js";
import { MAX_TABLES, MIN_TABLES } from "./format.js";

export const MAX_CODE_BITS = 20;

/** Codes up to this long are found by one look-up. */
export const QUICK_BITS = 10;

/** A look-up gives a symbol and its code's length together, the length in this many low bits. */
export const LENGTH_BITS = 5;

export interface DecodeTable {
  /** By the next `QUICK_BITS` bits. 0 for a longer code. */
  readonly quick: Int32Array;
  /** For each length, the first code past it, as `MAX_CODE_BITS` bits. */
  readonly limits: Int32Array;
  /** For each length, what to add to a code for its place in `sorted`. */
  readonly offsets: Int32Array;
  readonly sorted: Int32Array;
}

export function readUsedBytes(bits: BitReader): number[] {
  const used: number[] = [];
  const rows = bits.read(16);
  for (let byte = 0, row = 0; byte < 256; byte++) {
    if (byte % 16 === 0) row = rows & (0x8000 >> (byte >> 4)) ? bits.read(16) : 0;
    if (row & (0x8000 >> (byte & 15))) used.push(byte);
  }
  if (used.length === 0) throw bits.invalid();
  return used;
}

function readTable(bits: BitReader, alphabet: number): DecodeTable {
  const lengths = new Uint8Array(alphabet);
  for (let symbol = 0, length = bits.read(5); symbol < alphabet; ) {
    if (length < 1 || length > MAX_CODE_BITS) throw bits.invalid();
    if (bits.read(1)) length += bits.read(1) ? -1 : 1;
    else lengths[symbol++] = length;
  }
  const quick = new Int32Array(1 << QUICK_BITS);
  const limits = new Int32Array(MAX_CODE_BITS + 1);
  const offsets = new Int32Array(MAX_CODE_BITS + 1);
  const sorted = new Int32Array(alphabet);
  for (let length = 1, code = 0, count = 0; length <= MAX_CODE_BITS; length++, code <<= 1) {
    offsets[length] = count - code;
    for (let symbol = 0; symbol < alphabet; symbol++) {
      if (lengths[symbol] !== length) continue;
      const entry = (symbol << LENGTH_BITS) | length;
      const spare = QUICK_BITS - length;
      if (spare >= 0) quick.fill(entry, code << spare, (code + 1) << spare);
      sorted[count++] = entry;
      code++;
    }
    limits[length] = code << (MAX_CODE_BITS - length);
  }
  return { quick, limits, offsets, sorted };
}

/** The table of each group of symbols. */
export function readGroupTables(bits: BitReader, alphabet: number): DecodeTable[] {
  const count = bits.read(3);
  if (count < MIN_TABLES || count > MAX_TABLES) throw bits.invalid();
  const recent = Array.from({ length: count }, (_, table) => table);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let place = 0;
    while (bits.read(1)) if (++place === count) throw bits.invalid();
    const table = recent[place]!;
    for (; place > 0; place--) recent[place] = recent[place - 1]!;
    recent[0] = table;
    return table;
  });
  const tables = recent.map(() => readTable(bits, alphabet));
  return selectors.map((table) => tables[table]!);
}
