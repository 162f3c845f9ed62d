import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";
import { BitWriter } from "./bit-writer.js";
import { blockCrc } from "./block-crc.js";
import { BYTES_PER_LEVEL, combineCrc, DIGIT_ZERO, END_MAGIC, RUN_START, STREAM_MAGIC } from "./format.js";
import { writeBlock } from "./write-block.js";

/** The reference encoder leaves this much of a block unused, and so do we. */
const BLOCK_SLACK = 19;
const MAX_RUN = 255;

/** A symbol takes at most 17 bits. The rest is room for the tables. */
const WORST_GROWTH = 3;

/** Gathers one block of input, with runs shortened to four bytes and a count. */
class Block {
  readonly bytes: Uint8Array;
  length = 0;
  crc = 0;
  #previous = -1;
  #run = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Takes as much of `chunk` as fits, and gives the rest. */
  add(chunk: Uint8Array): Uint8Array {
    const { bytes } = this;
    const full = bytes.length - BLOCK_SLACK;
    let [length, previous, run, i] = [this.length, this.#previous, this.#run, 0];
    for (; i < chunk.length && length < full; i++) {
      const byte = chunk[i]!;
      run = byte === previous && run < MAX_RUN ? run + 1 : 1;
      previous = byte;
      if (run > RUN_START) {
        bytes[length - 1] = run - RUN_START;
      } else {
        bytes[length++] = byte;
        if (run === RUN_START) bytes[length++] = 0;
      }
    }
    [this.length, this.#previous, this.#run] = [length, previous, run];
    this.crc = blockCrc(chunk.subarray(0, i), this.crc);
    return chunk.subarray(i);
  }
}

export const encodeBzip2: Encoder = async function* (chunks, requestedLevel) {
  const level = resolveLevel(requestedLevel, 9, 1);
  const capacity = level * BYTES_PER_LEVEL;
  const writer = new BitWriter(WORST_GROWTH * capacity);
  writer.write(24, STREAM_MAGIC);
  writer.write(8, DIGIT_ZERO + level);
  let block = new Block(capacity);
  let streamCrc = 0;
  const flush = () => {
    writeBlock(writer, block.bytes.subarray(0, block.length), block.crc);
    streamCrc = combineCrc(streamCrc, block.crc);
  };

  for await (const chunk of chunks) {
    for (let rest = block.add(chunk); rest.length > 0; rest = block.add(rest)) {
      flush();
      block = new Block(capacity);
      yield writer.take();
    }
  }
  if (block.length > 0) flush();
  for (const half of END_MAGIC) writer.write(24, half);
  writer.write32(streamCrc);
  writer.padToByte();
  yield writer.take();
};
