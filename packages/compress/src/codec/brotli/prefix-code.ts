// RFC 7932, section 3.
import type { BitInput } from "./bit-input.js";

/**
 * A table that the next `ROOT_BITS` bits index. An entry is `symbol << 4 | length`. For longer codes it is
 * `~(start << 4 | bits)`, of a second table that so many further bits index.
 */
export type PrefixCode = Int32Array;

const ROOT_BITS = 8;
const ROOT_SIZE = 256;
const MAX_LENGTH = 15;

/** The lengths of a simple code's symbols, by their count. The last is the other shape for four symbols. */
const SIMPLE_LENGTHS = [[], [], [1, 1], [1, 2, 2], [2, 2, 2, 2], [1, 2, 3, 3]];
const SIMPLE = 1;

const CODE_LENGTH_ORDER = [1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15];
/** The fixed code in which the lengths of the code length code are stored. */
const FIXED_LENGTHS = [2, 4, 3, 2, 2, 4];
const REPEAT_PREVIOUS = 16;

let fixedCode: PrefixCode | undefined;

/** Takes a symbol. The caller then checks that its bits have arrived. */
export function takeSymbol(input: BitInput, code: PrefixCode): number {
  const bits = input.peek();
  let entry = code[bits & (ROOT_SIZE - 1)]!;
  if (entry < 0) entry = code[(~entry >> 4) + ((bits >> ROOT_BITS) & ((1 << (~entry & 15)) - 1))]!;
  input.bit += entry & 15;
  return entry >> 4;
}

/** Takes a symbol within a step. */
export function readSymbol(input: BitInput, code: PrefixCode): number {
  const symbol = takeSymbol(input, code);
  input.read();
  return symbol;
}

/** A code of one symbol takes no bits. */
const onlySymbol = (symbol: number): PrefixCode => new Int32Array(ROOT_SIZE).fill(symbol << 4);

function reverseBits(value: number, count: number): number {
  let reversed = 0;
  for (let bit = 0; bit < count; bit++) reversed = (reversed << 1) | ((value >> bit) & 1);
  return reversed;
}

/** `lengths` has the length of each symbol's code, and must fill the code space exactly. */
function buildCode(lengths: ArrayLike<number>): PrefixCode {
  const nextCodes: number[] = new Array(MAX_LENGTH + 2).fill(0);
  for (let symbol = 0; symbol < lengths.length; symbol++)
    if (lengths[symbol]) nextCodes[lengths[symbol]! + 1]!++;
  for (let length = 2; length <= MAX_LENGTH; length++)
    nextCodes[length] = (nextCodes[length - 1]! + nextCodes[length]!) << 1;

  const codes = new Uint16Array(lengths.length);
  const furtherBits = new Uint8Array(ROOT_SIZE);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol]!;
    if (length === 0) continue;
    codes[symbol] = reverseBits(nextCodes[length]!++, length);
    const root = codes[symbol]! % ROOT_SIZE;
    furtherBits[root] = Math.max(furtherBits[root]!, length - ROOT_BITS);
  }

  const table = new Int32Array(furtherBits.reduce((size, bits) => size + (bits && 1 << bits), ROOT_SIZE));
  for (let root = 0, start = ROOT_SIZE; root < ROOT_SIZE; root++) {
    if (furtherBits[root] === 0) continue;
    table[root] = ~((start << 4) | furtherBits[root]!);
    start += 1 << furtherBits[root]!;
  }
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol]!;
    const code = codes[symbol]!;
    const entry = (symbol << 4) | length;
    if (length > ROOT_BITS) {
      const link = ~table[code % ROOT_SIZE]!;
      for (let at = code >> ROOT_BITS; at < 1 << (link & 15); at += 1 << (length - ROOT_BITS))
        table[(link >> 4) + at] = entry;
    } else if (length > 0) for (let at = code; at < ROOT_SIZE; at += 1 << length) table[at] = entry;
  }
  return table;
}

function readSimpleCode(input: BitInput, alphabetSize: number): PrefixCode {
  const count = input.read(2) + 1;
  const symbols = Array.from({ length: count }, () => input.read(32 - Math.clz32(alphabetSize - 1)));
  if (new Set(symbols).size < count || Math.max(...symbols) >= alphabetSize) throw input.invalid();
  if (count === 1) return onlySymbol(symbols[0]!);
  const shape = SIMPLE_LENGTHS[count === 4 ? count + input.read(1) : count]!;
  const lengths = new Uint8Array(alphabetSize);
  for (const [index, symbol] of symbols.entries()) lengths[symbol] = shape[index]!;
  return buildCode(lengths);
}

function readCodeLengthCode(input: BitInput, skipped: number): PrefixCode {
  fixedCode ??= buildCode(FIXED_LENGTHS);
  const lengths = new Uint8Array(CODE_LENGTH_ORDER.length);
  const used: number[] = [];
  let space = 32;
  for (let index = skipped; index < lengths.length && space > 0; index++) {
    const length = readSymbol(input, fixedCode);
    if (length === 0) continue;
    lengths[CODE_LENGTH_ORDER[index]!] = length;
    used.push(CODE_LENGTH_ORDER[index]!);
    space -= 32 >> length;
  }
  if (used.length === 1) return onlySymbol(used[0]!);
  if (space !== 0) throw input.invalid();
  return buildCode(lengths);
}

/** Reads the description of a code within a step. */
export function readPrefixCode(input: BitInput, alphabetSize: number): PrefixCode {
  const kind = input.read(2);
  if (kind === SIMPLE) return readSimpleCode(input, alphabetSize);
  const lengthCode = readCodeLengthCode(input, kind);
  const lengths = new Uint8Array(alphabetSize);
  let space = 1 << MAX_LENGTH;
  let [lastLength, lastToken, run] = [8, 0, 0];
  for (let symbol = 0; symbol < alphabetSize && space > 0; ) {
    const token = readSymbol(input, lengthCode);
    let length = token;
    let count = 1;
    if (token >= REPEAT_PREVIOUS) {
      // A repeat after a repeat of the same kind makes that run longer.
      const extraBits = token === REPEAT_PREVIOUS ? 2 : 3;
      const before = token === lastToken ? run : 0;
      run = (before && (before - 2) << extraBits) + input.read(extraBits) + 3;
      count = run - before;
      length = token === REPEAT_PREVIOUS ? lastLength : 0;
      if (symbol + count > alphabetSize) throw input.invalid();
    }
    lastToken = token;
    if (length > 0) {
      lastLength = length;
      for (let index = 0; index < count; index++) lengths[symbol + index] = length;
      space -= count << (MAX_LENGTH - length);
    }
    symbol += count;
  }
  if (space !== 0) throw input.invalid();
  return buildCode(lengths);
}
