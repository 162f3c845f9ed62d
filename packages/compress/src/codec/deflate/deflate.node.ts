import {
  constants,
  createInflateRaw,
  deflateRaw,
  deflateRawSync,
  inflateRawSync,
  type Zlib,
} from "node:zlib";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { addToTally, tallied } from "../../checksum/tally.js";
import { decodeThrough } from "../zlib/streams.node.js";
import { blockDeflater, type DeflateBlock } from "./block-deflater.js";
import type { Inflater } from "./engine.js";

export const BLOCK_BYTES = 524_288;

/** Below these sizes, the trip to the thread pool costs more than it saves. */
const INLINE_DEFLATE_BYTES = 16_384;
const INLINE_INFLATE_BYTES = 65_536;

/** zlib keeps this much of its window free. */
const MIN_LOOKAHEAD = 262;

/** More than DEFLATE can make of so many bytes. */
const deflatedBound = (length: number) => length + (length >> 9) + 128;

const deflateBlock: DeflateBlock = (block, level, last, dictionary) => {
  const options = {
    level,
    // A small file needs only a small window, which is quicker to set up.
    windowBits: dictionary ? 15 : Math.min(15, 32 - Math.clz32(block.length + MIN_LOOKAHEAD)),
    finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
    // Room for all of the output, so that one call into zlib does the whole block.
    chunkSize: deflatedBound(block.length),
    ...(dictionary && { dictionary }),
  };
  if (block.length <= INLINE_DEFLATE_BYTES) return deflateRawSync(block, options);
  return new Promise((resolve, reject) => {
    deflateRaw(block, options, (error, output) => (error ? reject(error) : resolve(output)));
  });
};

export const deflater = /* @__PURE__ */ blockDeflater(deflateBlock, BLOCK_BYTES);

/** Decodes a stream that ends within `data` and is small. Gives its output and how much of `data` it took. */
function inflateInline(data: Uint8Array): { buffer: Uint8Array; engine: Zlib } | undefined {
  if (data.length > INLINE_INFLATE_BYTES) return undefined;
  try {
    // Node's types do not know that `info` changes the result.
    return inflateRawSync(data, { info: true, maxOutputLength: 4 * CHUNK_SIZE }) as never;
  } catch {
    return undefined;
  }
}

const inflate: Inflater["inflate"] = async function* (reader, tally, expectedSize = 0) {
  const first = await reader.next();
  if (!first) throw reader.truncated();
  const small = inflateInline(first);
  if (small) {
    reader.unread(first.subarray(small.engine.bytesWritten));
    yield addToTally(small.buffer, tally);
    return;
  }

  reader.unread(first);
  yield* tallied(
    decodeThrough(createInflateRaw({ chunkSize: Math.max(expectedSize, 4 * CHUNK_SIZE) }), reader),
    tally,
  );
};

const inflateWhole: Inflater["inflateWhole"] = (data, size, crc) => {
  try {
    const output = inflateRawSync(data, {
      maxOutputLength: size,
      chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK),
    });
    // zlib's buffer may be shared with other results.
    return output.length === size && crc32(output) === crc ? new Uint8Array(output) : undefined;
  } catch {
    return undefined;
  }
};

export const inflater: Inflater = { inflateWhole, inflate };

/** The kernel is faster than zlib, but has only the main thread. Larger content is shared out among the thread pool. */
export const MOST_TO_DEFLATE_FAST = 131_072;
