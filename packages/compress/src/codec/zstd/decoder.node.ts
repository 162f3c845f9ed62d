import type { Transform } from "node:stream";
import zlib from "node:zlib";
import { isSundryError } from "@sundry/core";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import { decodeThrough } from "../zlib/streams.node.js";
import { CHECKSUM_BYTES, type Frame, invalidBlock, measureFrame, readBlocks } from "./frames.js";

/** Node has these from 22.15 on. */
const native = zlib as {
  createZstdDecompress?: (options: object) => Transform & zlib.Zlib;
  zstdDecompressSync?: (frame: Uint8Array, options: object) => Uint8Array;
};

/** The number of libzstd's parameter. */
const MAX_WINDOW_BITS = 100;

const PIECE_BYTES = 4 * CHUNK_SIZE;

/** A frame that states a size up to this fills one buffer, which can then be the result with no copy. */
const WHOLE_BYTES = 33_554_432;

/** This much content takes about one of a task's time slices, so it needs no thread pool. */
const INLINE_BYTES = 12_582_912;
/** More than libzstd adds to content that does not compress, beside 1 byte in 256. */
const FRAME_OVERHEAD_BYTES = 64;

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

/**
 * Decodes a frame of a known `size` in one call. Where that fails it takes nothing from the reader, so that a stream
 * can return what comes before the damage.
 */
async function decodeInline(reader: ByteReader, frame: Frame, size: number, options: object) {
  const ahead = await reader.peek(size + (size >> 8) + FRAME_OVERHEAD_BYTES);
  const length = measureFrame(ahead, frame);
  if (length > ahead.length) return undefined;
  try {
    const whole = concat([frame.header, ahead.subarray(0, length)]);
    const output = native.zstdDecompressSync!(whole, { ...options, maxOutputLength: size + 1 });
    if (output.length !== size) return undefined;
    reader.readNow(length);
    return output;
  } catch {
    return undefined;
  }
}

/** `isStored` says that the rest of the input is there already, so that to read ahead delays no output. */
export async function* decodeFrame(
  reader: ByteReader,
  frame: Frame,
  isStored: boolean,
): AsyncIterable<Uint8Array> {
  if (!native.createZstdDecompress)
    return yield* (await import("./decoder.portable.js")).decodeFrame(reader, frame);
  const size = frame.contentBytes ?? Infinity;
  const options = {
    chunkSize: size <= WHOLE_BYTES ? Math.max(size, zlib.constants.Z_MIN_CHUNK) : PIECE_BYTES,
    params: { [MAX_WINDOW_BITS]: 31 },
  };
  const output = isStored && size <= INLINE_BYTES && (await decodeInline(reader, frame, size, options));
  if (output) return yield output;
  const engine = native.createZstdDecompress(options);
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
}
