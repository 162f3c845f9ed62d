import { CHUNK_SIZE } from "@sundry/core/internal";
import { type BitReader, peekBits } from "./bit-reader.js";
import { GROUP_SIZE, RUN_START } from "./format.js";
import {
  type DecodeTable,
  LENGTH_BITS,
  MAX_CODE_BITS,
  QUICK_BITS,
  readGroupTables,
  readUsedBytes,
} from "./read-tables.js";

const LENGTH_MASK = 31;
const MAX_COUNT = 255;

/** The entry for a code that the quick table does not hold, or 0 when there is no such code. */
function findLongCode({ limits, offsets, sorted }: DecodeTable, next: number): number {
  for (let length = QUICK_BITS + 1; length <= MAX_CODE_BITS; length++) {
    if (next < limits[length]!) return sorted[offsets[length]! + (next >> (MAX_CODE_BITS - length))]!;
  }
  return 0;
}

/** Undoes the Huffman, run and move-to-front coding into `rows`, and gives how many it filled. */
function readLastColumn(bits: BitReader, rows: Int32Array): number {
  const used = readUsedBytes(bits);
  const endSymbol = used.length + 1;
  const list = Uint8Array.from(used);
  const { bytes, end } = bits;
  const groups = readGroupTables(bits, endSymbol + 1);
  let { position } = bits;
  let length = 0;
  let runUnit = 1;
  decoding: for (const table of groups) {
    const { quick } = table;
    for (let left = GROUP_SIZE; left > 0; left--) {
      const next = peekBits(bytes, position);
      const entry = quick[next >>> (32 - QUICK_BITS)]! || findLongCode(table, next >>> (32 - MAX_CODE_BITS));
      position += entry & LENGTH_MASK;
      if (entry === 0 || position > end) break decoding;
      const symbol = entry >> LENGTH_BITS;
      if (symbol < 2) {
        const runEnd = length + (runUnit << symbol);
        if (runEnd > rows.length) break decoding;
        for (const byte = list[0]!; length < runEnd; ) rows[length++] = byte;
        runUnit <<= 1;
      } else if (symbol === endSymbol) {
        bits.position = position;
        return length;
      } else {
        if (length === rows.length) break decoding;
        const byte = list[symbol - 1]!;
        for (let place = symbol - 1; place > 0; place--) list[place] = list[place - 1]!;
        list[0] = byte;
        rows[length++] = byte;
        runUnit = 1;
      }
    }
  }
  bits.position = position;
  throw bits.invalid();
}

/** Undoes the Burrows-Wheeler transform. A row's link goes above its byte, so a step is one memory access. */
function unsort(rows: Int32Array, origin: number): Uint8Array {
  const starts = new Int32Array(257);
  for (let row = 0; row < rows.length; row++) starts[rows[row]! + 1]!++;
  for (let byte = 0; byte < 256; byte++) starts[byte + 1]! += starts[byte]!;
  for (let row = 0; row < rows.length; row++) rows[starts[rows[row]! & 255]!++]! |= row << 8;
  const block = new Uint8Array(rows.length);
  for (let i = 0, entry = rows[origin]!; i < block.length; i++) {
    entry = rows[entry >> 8]!;
    block[i] = entry;
  }
  return block;
}

/** Expands the runs piece by piece, since a block of them comes to 45 MB. */
export function* expandRuns(block: Uint8Array): Generator<Uint8Array> {
  const state = { next: 0, previous: -1, run: 0 };
  while (state.next < block.length) yield expandPiece(block, state);
}

function expandPiece(block: Uint8Array, state: { next: number; previous: number; run: number }): Uint8Array {
  const room = Math.min(CHUNK_SIZE, block.length * RUN_START);
  const piece = new Uint8Array(room + MAX_COUNT);
  let { next, previous, run } = state;
  let length = 0;
  while (next < block.length && length < room) {
    const byte = block[next++]!;
    if (run === RUN_START) {
      for (const end = length + byte; length < end; ) piece[length++] = previous;
      run = 0;
    } else {
      run = byte === previous ? run + 1 : 1;
      previous = byte;
      piece[length++] = byte;
    }
  }
  Object.assign(state, { next, previous, run });
  return piece.subarray(0, length);
}

/** Decodes a block from its origin pointer on, but for its runs. `rows` is scratch space of the stream's block size. */
export function readBlock(bits: BitReader, rows: Int32Array): Uint8Array {
  const origin = bits.read(24);
  const length = readLastColumn(bits, rows);
  if (origin >= length) throw bits.invalid();
  return unsort(rows.subarray(0, length), origin);
}
