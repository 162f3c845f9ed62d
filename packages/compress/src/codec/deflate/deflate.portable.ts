import { Deflate, type DeflateOptions, deflateSync, Inflate, inflateSync } from "fflate";
import { crc32 } from "#crc32";
import { concat } from "../../bytes/concat.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import { addToTally } from "../../checksum/tally.js";
import { blockDeflater, type DeflateBlock } from "./block-deflater.js";
import type { Inflater } from "./engine.js";

/** A block is compressed in one step, which a page has to wait for. */
export const BLOCK_BYTES = 131_072;

/** DEFLATE expands at most 1,032 times, so one step produces at most 17 MB. */
const STEP_BYTES = 16_384;

/**
 * fflate has no public way to tell where a stream ends, so this reads its state: `f` is set in the final
 * block, `l` while a block is open, `s.p` is a bit position in `p`, the input left over. That is why its
 * version is pinned.
 */
interface InflaterState {
  s: { f?: number; l?: unknown; p: number };
  p: Uint8Array;
}

const deflateBlock: DeflateBlock = (block, level, last, dictionary) => {
  const options = { level, ...(dictionary && { dictionary }) } as DeflateOptions;
  if (last) return deflateSync(block, options);
  const pieces: Uint8Array[] = [];
  const stream = new Deflate(options, (piece) => pieces.push(piece));
  stream.push(block);
  stream.flush(true);
  return concat(pieces);
};

export const deflater = /* @__PURE__ */ blockDeflater(deflateBlock, BLOCK_BYTES);

const inflateWhole: Inflater["inflateWhole"] = (data, size, crc) => {
  try {
    // fflate stops without a word when `out` is full. The spare byte shows that it was.
    const output = inflateSync(data, { out: new Uint8Array(size + 1) });
    return output.length === size && crc32(output) === crc ? output.slice() : undefined;
  } catch {
    return undefined;
  }
};

const inflate: Inflater["inflate"] = async function* (reader, tally) {
  let output!: Uint8Array;
  const stream = new Inflate((piece) => {
    output = piece;
  });
  const state = stream as unknown as InflaterState;
  while (!state.s.f || state.s.l) {
    const piece = await reader.next(STEP_BYTES);
    if (!piece) throw reader.truncated();
    try {
      stream.push(piece);
    } catch (cause) {
      throw reader.error("INVALID_INPUT", INVALID_DATA, cause);
    }
    yield addToTally(output, tally);
  }
  reader.unread(state.p.subarray(state.s.p > 0 ? 1 : 0));
};

export const inflater: Inflater = { inflateWhole, inflate };

// The kernel is faster than fflate at every size.
export const MOST_TO_DEFLATE_FAST = Infinity;
