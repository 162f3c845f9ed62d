import type { RangeSource } from "./types.js";

/** Large enough to make the cost of a read vanish, small enough to keep memory flat. */
export const CHUNK_SIZE = 262_144;

/** Reads a range piece by piece. */
export async function* rangeChunks(
  source: RangeSource,
  start = 0,
  end = source.size,
): AsyncGenerator<Uint8Array> {
  for (let position = start; position < end; position += CHUNK_SIZE) {
    yield source.read(position, Math.min(CHUNK_SIZE, end - position));
  }
}
