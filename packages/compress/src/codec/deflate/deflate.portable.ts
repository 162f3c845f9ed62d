import { Deflate, type DeflateOptions, deflateSync, Inflate as Inflater, inflateSync } from "fflate";
import { concat } from "../../bytes/concat.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import type { DeflateBlock, FileDeflater, Inflate, InflateWhole } from "./engine.js";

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

export const deflateBlock: DeflateBlock = (block, level, last, dictionary) => {
  const options = { level, ...(dictionary && { dictionary }) } as DeflateOptions;
  if (last) return deflateSync(block, options);
  const pieces: Uint8Array[] = [];
  const deflater = new Deflate(options, (piece) => pieces.push(piece));
  deflater.push(block);
  deflater.flush(true);
  return concat(pieces);
};

export const fileDeflater: FileDeflater = (level) => (data) => deflateBlock(data, level, true);

export const inflateWhole: InflateWhole = (data, size) => {
  try {
    // fflate stops without a word when `out` is full. The spare byte shows that it was.
    const output = inflateSync(data, { out: new Uint8Array(size + 1) });
    return output.length === size ? output.slice() : undefined;
  } catch {
    return undefined;
  }
};

export const inflate: Inflate = async function* (reader) {
  let output!: Uint8Array;
  const inflater = new Inflater((piece) => {
    output = piece;
  });
  const state = inflater as unknown as InflaterState;
  while (!state.s.f || state.s.l) {
    const piece = await reader.next(STEP_BYTES);
    if (!piece) throw reader.truncated();
    try {
      inflater.push(piece);
    } catch (cause) {
      throw reader.error("INVALID_INPUT", INVALID_DATA, cause);
    }
    yield output;
  }
  reader.unread(state.p.subarray(state.s.p > 0 ? 1 : 0));
};
