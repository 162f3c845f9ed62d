import { runOnThread } from "#threads";
import { ByteQueue } from "../../bytes/byte-queue.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";
import { resolveThreads } from "../threads/resolve-threads.js";
import { BitWriter } from "./bit-writer.js";
import { blockCrc } from "./block-crc.js";
import { BYTES_PER_LEVEL, combineCrc, DIGIT_ZERO, END_MAGIC, RUN_START, STREAM_MAGIC } from "./format.js";
import { type EncodedBlock, type EncodeJob, encodeBlock, WORST_GROWTH } from "./jobs.js";

/** The reference encoder leaves this much of a block unused, and so do we. */
const BLOCK_SLACK = 19;
const MAX_RUN = 255;

/** Up to this much is done sooner than a thread would start. */
const SMALL_BYTES = 900_000;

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

async function* blocksOf(chunks: AsyncIterable<Uint8Array>, capacity: number): AsyncGenerator<EncodeJob> {
  let block = new Block(capacity);
  const job = () => ({ block: block.bytes.subarray(0, block.length), crc: block.crc });
  for await (const chunk of chunks) {
    for (let rest = block.add(chunk); rest.length > 0; rest = block.add(rest)) {
      yield job();
      block = new Block(capacity);
    }
  }
  if (block.length > 0) yield job();
}

export const encodeBzip2: Encoder = async function* (chunks, options) {
  const level = resolveLevel(options.level, 9, 1);
  const wanted = resolveThreads(options.threads);
  const reader = new ByteQueue(chunks);
  const threads = wanted > 1 && (await reader.peek(SMALL_BYTES + 1)).length > SMALL_BYTES ? wanted : 0;
  const writer = new BitWriter(WORST_GROWTH * level * BYTES_PER_LEVEL);
  writer.write(24, STREAM_MAGIC);
  writer.write(8, DIGIT_ZERO + level);
  const pending: { job: EncodeJob; answer: Promise<unknown> | undefined }[] = [];
  let streamCrc = 0;

  async function finishOne(): Promise<Uint8Array> {
    const { job, answer } = pending.shift()!;
    const { bytes, spareBits } = ((await answer) as EncodedBlock | undefined) ?? encodeBlock(job);
    writer.append(bytes, spareBits);
    streamCrc = combineCrc(streamCrc, job.crc);
    return writer.take();
  }

  for await (const job of blocksOf(reader.rest(), level * BYTES_PER_LEVEL)) {
    pending.push({ job, answer: threads > 0 ? runOnThread(job, threads) : undefined });
    // Each thread has its next block at hand.
    if (pending.length > 2 * threads) yield await finishOne();
  }
  while (pending.length > 0) yield await finishOne();
  for (const half of END_MAGIC) writer.write(24, half);
  writer.write32(streamCrc);
  writer.padToByte();
  yield writer.take();
};
