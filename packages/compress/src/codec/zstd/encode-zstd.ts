import { encodeFrame } from "#zstd-encoder";
import { ByteQueue } from "../../bytes/byte-queue.js";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";
import { ULTRA_LEVELS } from "./levels.js";

/** A stream that ends within this many bytes is written like input of known length. */
const LOOK_AHEAD_BYTES = 4_194_304;

/** Returns the length of the input if that is at most `most` bytes. It takes nothing from the reader. */
async function measure(reader: ByteQueue, most: number): Promise<number | undefined> {
  const pieces: Uint8Array[] = [];
  while (reader.position <= most) {
    const piece = await reader.next();
    if (!piece) break;
    pieces.push(piece);
  }
  const { position } = reader;
  for (const piece of pieces.reverse()) reader.unread(piece);
  return position <= most ? position : undefined;
}

export const encodeZstd: Encoder = async function* (chunks, options) {
  const level = resolveLevel(options.level, 3, 1, 22);
  if (chunks.size !== undefined) return yield* encodeFrame(chunks, level, chunks.size);
  const reader = new ByteQueue(chunks);
  // To hold this much input costs far less than the tables that an ultra level makes for input of any length.
  const size = await measure(reader, ULTRA_LEVELS[level] ?? LOOK_AHEAD_BYTES);
  yield* encodeFrame(reader.rest(), level, size);
};
