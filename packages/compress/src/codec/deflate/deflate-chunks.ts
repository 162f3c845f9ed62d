import { deflateBlock } from "#deflate";
import { blocks } from "../../bytes/blocks.js";

export const DEFLATE_BLOCK_BYTES = 524_288;
const WINDOW_BYTES = 32_768;

/** The size of Node's thread pool, unless the user has changed it. */
const BLOCKS_IN_FLIGHT = 4;

/** Compresses a stream in blocks that can run side by side, each primed with the window before it. */
export async function* deflateChunks(
  chunks: AsyncIterable<Uint8Array>,
  level: number,
): AsyncGenerator<Uint8Array> {
  const pending: (Uint8Array | Promise<Uint8Array>)[] = [];
  let dictionary: Uint8Array | undefined;
  for await (const { bytes, last } of blocks(chunks, DEFLATE_BLOCK_BYTES)) {
    pending.push(deflateBlock(bytes, level, last, dictionary));
    dictionary = bytes.subarray(-WINDOW_BYTES);
    if (pending.length === BLOCKS_IN_FLIGHT) yield pending.shift()!;
  }
  yield* pending;
}
