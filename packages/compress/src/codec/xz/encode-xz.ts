// "The .xz File Format", version 1.1, sections 2 to 4. Blocks are as long as those of `xz -T0`, with a CRC-64 each.
import { crc32 } from "#crc32";
import { encodeLzma2, runsBesideCaller } from "#lzma2";
import { blocks } from "../../bytes/blocks.js";
import { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import { writeFields } from "../../bytes/layout.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";
import type { Lzma2Settings } from "../lzma/engine.js";
import { resolveThreads } from "../threads/resolve-threads.js";
import { CRC64, crc64Check } from "./checks.js";
import * as xz from "./records.js";
import { oneByOne, sideBySide } from "./split-blocks.js";

/** By level, as in the xz command: from 256 KiB to 64 MiB. */
const DICTIONARY_BITS = [18, 20, 21, 22, 22, 23, 23, 24, 25, 26];
const MIN_DICTIONARY_BITS = 12;

/** Input that ends within this many bytes gets a dictionary of its own size, which is quicker to set up. */
const SMALL_BYTES = 1_048_576;
const BLOCK_BYTES = 131_072;
const DICTIONARIES_PER_BLOCK = 3;
const THREAD_POOL = 4;
const MAX_DICTIONARIES_BYTES = 67_108_864;

const checksum = (bytes: Uint8Array) => writeFields({ crc: xz.CRC_BYTES }, { crc: crc32(bytes) });
const zerosAfter = (length: number) => new Uint8Array(xz.paddingAfter(length));

/** A record, padded and followed by its CRC-32. */
function sealed(fields: readonly number[]): Uint8Array {
  const bytes = concat([Uint8Array.from(fields), zerosAfter(fields.length)]);
  return concat([bytes, checksum(bytes)]);
}

/** Writes a block, and gives its record for the index. */
async function* encodeBlock(
  chunks: AsyncIterable<Uint8Array>,
  settings: Lzma2Settings,
): AsyncGenerator<Uint8Array, number[]> {
  const [wordsAfterFirst, flags, propertyBytes] = [2, 0, 1];
  const code = xz.dictionaryCodeOf(settings.dictionarySize);
  const header = sealed([wordsAfterFirst, flags, xz.FILTER_LZMA2, propertyBytes, code]);
  yield header;

  const check = crc64Check();
  let size = 0;
  async function* checked() {
    for await (const block of blocks(chunks, BLOCK_BYTES)) {
      size += block.bytes.length;
      check.update(block.bytes);
      yield block;
    }
  }
  let length = header.length;
  for await (const piece of encodeLzma2(checked(), settings)) {
    length += piece.length;
    yield piece;
  }
  const digest = check.digest();
  yield concat([zerosAfter(length), digest]);
  return [length + digest.length, size].flatMap(xz.writeNumber);
}

export const encodeXz: Encoder = async function* (chunks, options) {
  const level = resolveLevel(options.level, 6);
  const threads = resolveThreads(options.threads);
  const reader = new ByteReader(chunks, { label: "the data" });
  const { length } = await reader.peek(SMALL_BYTES);
  const usefulBits = length < SMALL_BYTES ? Math.max(MIN_DICTIONARY_BITS, 32 - Math.clz32(length)) : Infinity;
  const dictionarySize = 2 ** Math.min(DICTIONARY_BITS[level]!, usefulBits);

  const flags = Uint8Array.of(0, CRC64);
  yield concat([Uint8Array.from(xz.MAGIC), flags, checksum(flags)]);
  const blockBytes = Math.max(DICTIONARIES_PER_BLOCK * dictionarySize, SMALL_BYTES);
  const encode = (bytes: AsyncIterable<Uint8Array>) => encodeBlock(bytes, { level, dictionarySize });
  // By default no more run at once than fit in about a gigabyte.
  const most = options.threads ?? Math.min(threads, THREAD_POOL, MAX_DICTIONARIES_BYTES / dictionarySize);
  const isParallel = most > 1 && length === SMALL_BYTES && (await runsBesideCaller());
  const records = yield* isParallel
    ? sideBySide(reader, blockBytes, most, encode)
    : oneByOne(reader, blockBytes, encode);
  const index = sealed([xz.INDEX_MARK, ...xz.writeNumber(records.length), ...records.flat()]);
  const footer = writeFields(xz.FOOTER, {
    backwardSize: index.length / 4 - 1,
    flags: CRC64 << 8,
    magic: xz.FOOTER_MAGIC,
  });
  footer.set(checksum(footer.subarray(xz.FOOTER.crc, -xz.FOOTER.magic)));
  yield concat([index, footer]);
};
