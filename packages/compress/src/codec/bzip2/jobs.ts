// The work on one block, which a worker thread can do as well as the caller.
import { BitReader } from "./bit-reader.js";
import { BitWriter } from "./bit-writer.js";
import { BYTES_PER_LEVEL, MAX_LEVEL } from "./format.js";
import { readBlock } from "./read-block.js";
import { writeBlock } from "./write-block.js";

/** A symbol takes at most 17 bits. The rest is room for the tables. */
export const WORST_GROWTH = 3;
const TABLE_BYTES = 32_768;

export interface EncodeJob {
  readonly block: Uint8Array;
  readonly crc: number;
}

/** A block's bits, which seldom end at a byte's end. */
export interface EncodedBlock {
  readonly bytes: Uint8Array;
  readonly spareBits: number;
}

export function encodeBlock({ block, crc }: EncodeJob): EncodedBlock {
  const writer = new BitWriter(WORST_GROWTH * block.length + TABLE_BYTES);
  writeBlock(writer, block, crc);
  const spareBits = writer.padToByte();
  return { bytes: writer.take(), spareBits };
}

/** `start` is the bit of `window` at which a block's origin pointer may lie. */
export interface DecodeJob {
  readonly window: Uint8Array;
  readonly start: number;
}

/** A block with its runs still short, and how many bits it took. */
export interface DecodedBlock {
  readonly block: Uint8Array;
  readonly bitCount: number;
}

let rows: Int32Array | undefined;

/** Gives `undefined` for what is no block. The caller then meets the fault itself, if it is one. */
export function decodeBlock({ window, start }: DecodeJob): DecodedBlock | undefined {
  const bits = BitReader.over(window, start);
  rows ??= new Int32Array(MAX_LEVEL * BYTES_PER_LEVEL);
  try {
    return { block: readBlock(bits, rows), bitCount: bits.position - start };
  } catch {
    return undefined;
  }
}
