import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { Decoder } from "../contract/codec.js";
import { passTrailing } from "../contract/pass-trailing.js";
import { resolveThreads } from "../threads/resolve-threads.js";
import { BitReader } from "./bit-reader.js";
import { blockCrc } from "./block-crc.js";
import { BlocksAhead } from "./blocks-ahead.js";
import {
  BLOCK_MAGIC,
  BYTES_PER_LEVEL,
  combineCrc,
  DIGIT_ZERO,
  END_MAGIC,
  MAX_LEVEL,
  STREAM_MAGIC,
} from "./format.js";
import { expandRuns, readBlock } from "./read-block.js";

const HEADER_BYTES = 4;

export const decodeBzip2: Decoder = async function* (reader, options) {
  if (sniff(await reader.peek(HEADER_BYTES)) !== "bz2")
    throw wrongFormat("bzip2 data", await reader.peek(SNIFF_BYTES));
  if (reader.subject.entry === undefined) reader.subject = { label: "the bzip2 data" };
  const bits = new BitReader(reader);
  const ahead = new BlocksAhead(bits, resolveThreads(options.threads));
  const rows = new Int32Array(MAX_LEVEL * BYTES_PER_LEVEL);

  while (await bits.skipPadding()) {
    // A few bytes that do not start like a stream are no cut one.
    if (bits.bytes[bits.position >> 3] !== STREAM_MAGIC >> 16) return passTrailing(reader, options);
    const level = bits.read(24) === STREAM_MAGIC ? bits.read(8) - DIGIT_ZERO : 0;
    if (level < 1 || level > MAX_LEVEL) return passTrailing(reader, options);
    for (let streamCrc = 0; ; ) {
      await bits.fill();
      const [high, low, stored] = [bits.read(24), bits.read(24), bits.read32()];
      if (high === END_MAGIC[0] && low === END_MAGIC[1]) {
        if (stored !== streamCrc) throw reader.mismatch();
        break;
      }
      if (high !== BLOCK_MAGIC[0] || low !== BLOCK_MAGIC[1]) throw bits.invalid();
      if (bits.read(1))
        throw reader.error("UNSUPPORTED", "it has a randomised block, as bzip2 wrote before 0.9.5");
      let crc = 0;
      const capacity = level * BYTES_PER_LEVEL;
      for (const piece of expandRuns(
        (await ahead.take(capacity)) ?? readBlock(bits, rows.subarray(0, capacity)),
      )) {
        crc = blockCrc(piece, crc);
        yield piece;
      }
      if (crc !== stored) throw reader.mismatch();
      streamCrc = combineCrc(streamCrc, crc);
    }
  }
};
