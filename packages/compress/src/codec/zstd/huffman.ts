// RFC 8878, section 4.2.
import { bitsAt, check, findEndMark } from "./bits.js";
import { readFseTable } from "./fse.js";

export interface HuffmanTable {
  readonly maxBits: number;
  /** For the next `maxBits` bits, `symbol << 8 | length`. */
  readonly entries: Uint16Array;
}

/** The RFC allows 11, and libzstd reads 12. */
const MAX_BITS = 12;
const MAX_WEIGHTS = 255;
const WEIGHT_ACCURACY = 6;
/** From this header on, weights are stored as 4 bits each. */
const FIRST_DIRECT_HEADER = 128;

/** Two states take turns, until one of them needs more bits than there are. */
function decodeWeights(view: DataView, start: number, end: number): number[] {
  const { table, end: first } = readFseTable(view, start, WEIGHT_ACCURACY, MAX_WEIGHTS + 1);
  const { accuracy, states } = table;
  let bit = findEndMark(view, first, end) - 2 * accuracy;
  check(bit >= 8 * first, "The Huffman weights are cut short.");
  let entry = states[bitsAt(view, bit + accuracy, accuracy)]!;
  let other = states[bitsAt(view, bit, accuracy)]!;
  const weights: number[] = [];
  while (bit >= 8 * first) {
    check(weights.length + 2 <= MAX_WEIGHTS, "There are too many Huffman weights.");
    weights.push((entry >> 8) & 255);
    bit -= entry & 255;
    const next = states[(entry >> 16) + bitsAt(view, bit, entry & 255)]!;
    entry = other;
    other = next;
  }
  weights.push((entry >> 8) & 255);
  return weights;
}

function buildTable(weights: number[]): HuffmanTable {
  const total = weights.reduce((sum, weight) => sum + (weight && 2 ** (weight - 1)), 0);
  check(total > 0 && total < 1 << MAX_BITS, "The Huffman weights are out of range.");
  const maxBits = 32 - Math.clz32(total);
  // The last symbol's weight is not stored. It fills the table.
  const rest = (1 << maxBits) - total;
  weights.push(32 - Math.clz32(rest));
  check((rest & (rest - 1)) === 0 && weights.includes(1), "The Huffman weights make no tree.");
  const entries = new Uint16Array(1 << maxBits);
  for (let weight = 1, at = 0; weight <= maxBits; weight++) {
    for (let symbol = 0; symbol < weights.length; symbol++) {
      if (weights[symbol] !== weight) continue;
      for (const end = at + (1 << (weight - 1)); at < end; )
        entries[at++] = (symbol << 8) | (maxBits + 1 - weight);
    }
  }
  return { maxBits, entries };
}

/** Reads the description of a tree at the byte `start`. The caller checks the `end` that it returns. */
export function readHuffmanTable(view: DataView, start: number): { table: HuffmanTable; end: number } {
  const header = view.getUint8(start);
  const first = start + 1;
  if (header < FIRST_DIRECT_HEADER)
    return { table: buildTable(decodeWeights(view, first, first + header)), end: first + header };
  const length = header - FIRST_DIRECT_HEADER + 1;
  const weights = Array.from({ length }, (_, index) => bitsAt(view, 8 * first + 4 * (index ^ 1), 4));
  return { table: buildTable(weights), end: first + ((length + 1) >> 1) };
}

/** Fills `output` from the stream in bytes `start` to `end`. */
export function decodeHuffmanStream(
  { maxBits, entries }: HuffmanTable,
  view: DataView,
  start: number,
  end: number,
  output: Uint8Array,
): void {
  // The last look-ups also see bits before the stream, which are no part of their codes.
  let bit = findEndMark(view, start, end) - maxBits;
  const mask = (1 << maxBits) - 1;
  let at = 0;
  // One read has the bits of two symbols.
  for (const pairsEnd = output.length - 1; at < pairsEnd; at += 2) {
    const bits = view.getInt32((bit - maxBits) >> 3, true) >> ((bit - maxBits) & 7);
    const first = entries[(bits >> maxBits) & mask]!;
    const second = entries[(bits >> (maxBits - (first & 255))) & mask]!;
    output[at] = first >> 8;
    output[at + 1] = second >> 8;
    bit -= (first + second) & 255;
  }
  if (at < output.length) {
    const last = entries[bitsAt(view, bit, maxBits)]!;
    output[at] = last >> 8;
    bit -= last & 255;
  }
  check(bit + maxBits === 8 * start, "A Huffman stream does not end with its literals.");
}
