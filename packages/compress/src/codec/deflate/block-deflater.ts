import { blocks } from "../../bytes/blocks.js";
import { addToTally } from "../../checksum/tally.js";
import type { Deflater } from "./engine.js";

/**
 * Compresses one block of a stream. `dictionary` is the input just before it. Unless it is the `last`, the
 * output ends on a byte boundary, so that the blocks can be made apart and joined.
 */
export type DeflateBlock = (
  block: Uint8Array,
  level: number,
  last: boolean,
  dictionary?: Uint8Array,
) => Uint8Array | Promise<Uint8Array>;

const WINDOW_BYTES = 32_768;

/** The size of Node's thread pool, unless the user has changed it. */
const BLOCKS_IN_FLIGHT = 4;

/** An engine that compresses a stream in blocks that can run side by side, each primed with the window before it. */
export const blockDeflater = (deflateBlock: DeflateBlock, blockBytes: number): Deflater => ({
  deflateWhole: (data, level, tally) => deflateBlock(addToTally(data, tally), level, true),

  async *deflate(chunks, level, tally) {
    const pending: (Uint8Array | Promise<Uint8Array>)[] = [];
    let dictionary: Uint8Array | undefined;
    for await (const { bytes, last } of blocks(chunks, blockBytes)) {
      pending.push(deflateBlock(addToTally(bytes, tally), level, last, dictionary));
      dictionary = bytes.subarray(-WINDOW_BYTES);
      // The empty piece lets the caller pause between blocks.
      yield pending.length === BLOCKS_IN_FLIGHT ? pending.shift()! : bytes.subarray(0, 0);
    }
    yield* pending;
  },
});
