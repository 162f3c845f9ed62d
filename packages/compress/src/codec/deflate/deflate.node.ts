import {
  constants,
  createInflateRaw,
  deflateRaw,
  deflateRawSync,
  inflateRawSync,
  type Zlib,
} from "node:zlib";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { decodeThrough } from "../zlib/streams.node.js";
import type { DeflateBlock, FileDeflater, Inflate } from "./engine.js";
import { deflatedBound, smallDeflater } from "./small-streams.node.js";

export { inflateWhole } from "./small-streams.node.js";

/** Below these sizes, the trip to the thread pool costs more than it saves. */
const INLINE_DEFLATE_BYTES = 16_384;
const INLINE_INFLATE_BYTES = 65_536;

/** zlib keeps this much of its window free. */
const MIN_LOOKAHEAD = 262;

export const deflateBlock: DeflateBlock = (block, level, last, dictionary) => {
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

export const fileDeflater: FileDeflater = (level) => {
  const deflateSmall = smallDeflater(level);
  return (data) =>
    (data.length <= INLINE_DEFLATE_BYTES && deflateSmall(data)) || deflateBlock(data, level, true);
};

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

export const inflate: Inflate = async function* (reader, expectedSize = 0) {
  const first = await reader.next();
  if (!first) throw reader.truncated();
  const small = inflateInline(first);
  if (small) {
    reader.unread(first.subarray(small.engine.bytesWritten));
    yield small.buffer;
    return;
  }

  reader.unread(first);
  yield* decodeThrough(createInflateRaw({ chunkSize: Math.max(expectedSize, 4 * CHUNK_SIZE) }), reader);
};
