import type { Transform } from "node:stream";
import zlib from "node:zlib";
import { isSundryError } from "@sundry/core";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import { decodeThrough } from "../zlib/streams.node.js";
import type * as portable from "./decoder.portable.js";
import { CHECKSUM_BYTES, type Frame, invalidBlock, readBlocks } from "./frames.js";

/** Node has this from 22.15 on. */
const native = zlib as { createZstdDecompress?: (options: object) => Transform & zlib.Zlib };

/** The number of libzstd's parameter. */
const MAX_WINDOW_BITS = 100;

const PIECE_BYTES = 4 * CHUNK_SIZE;

/** A frame that states a size up to this fills one buffer, which can then be the result with no copy. */
const WHOLE_BYTES = 33_554_432;

/** The frame's bytes and no more, in few pieces. zlib would take a cut frame for a whole one. */
async function* frameBytes(reader: ByteReader, frame: Frame): AsyncGenerator<Uint8Array> {
  const pieces = [frame.header];
  let start = reader.position;
  for await (const block of readBlocks(reader)) {
    pieces.push(block.header, block.content);
    if (reader.position - start < CHUNK_SIZE) continue;
    start = reader.position;
    yield concat(pieces.splice(0));
  }
  yield concat([...pieces, await reader.read(frame.hasChecksum ? CHECKSUM_BYTES : 0)]);
}

export const decodeFrame: typeof portable.decodeFrame = async function* (reader, frame) {
  const size = frame.contentBytes ?? Infinity;
  const engine = native.createZstdDecompress?.({
    chunkSize: size <= WHOLE_BYTES ? Math.max(size, zlib.constants.Z_MIN_CHUNK) : PIECE_BYTES,
    params: { [MAX_WINDOW_BITS]: 31 },
  });
  if (!engine) return yield* (await import("./decoder.portable.js")).decodeFrame(reader, frame);
  const bytes = new ByteReader(frameBytes(reader, frame), reader.subject);
  bytes.position = reader.position - frame.header.length;
  try {
    yield* decodeThrough(engine, bytes);
  } catch (error) {
    // Only zlib's errors have a cause.
    if (!isSundryError(error, "INVALID_INPUT") || !error.cause) throw error;
    const isMismatch = /checksum/i.test(`${Object(error.cause).code} ${error.cause}`);
    throw isMismatch ? reader.mismatch() : invalidBlock(bytes, error.cause);
  }
};
