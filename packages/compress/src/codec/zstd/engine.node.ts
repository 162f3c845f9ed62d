import type { Transform } from "node:stream";
import zlib from "node:zlib";
import { isSundryError } from "@sundry/core";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { blocks } from "../../bytes/blocks.js";
import { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import { decodeThrough, encodeThrough } from "../zlib/streams.node.js";
import * as portable from "./engine.portable.js";
import { CHECKSUM_BYTES, type Frame, readBlocks } from "./frames.js";

type Create = (options: object) => Transform & zlib.Zlib;

/** Node has these from 22.15 on. */
const native = zlib as { createZstdCompress?: Create; createZstdDecompress?: Create };

/** The numbers of libzstd's parameters. */
const [LEVEL, WRITES_CHECKSUM, MAX_WINDOW_BITS] = [100, 201, 100];

const PIECE_BYTES = 4 * CHUNK_SIZE;

export const encodeFrame: typeof portable.encodeFrame = (chunks, level, size) => {
  const engine = native.createZstdCompress?.({
    chunkSize: PIECE_BYTES,
    params: { [LEVEL]: level, [WRITES_CHECKSUM]: 1 },
    ...(size !== undefined && { pledgedSrcSize: size }),
  });
  return engine
    ? encodeThrough(engine, blocks(chunks, PIECE_BYTES))
    : portable.encodeFrame(chunks, level, size);
};

/** The frame's bytes and no more, in few pieces. zlib would take a cut frame for a whole one. */
async function* frameBytes(reader: ByteReader, frame: Frame): AsyncGenerator<Uint8Array> {
  const pieces = [frame.header];
  let start = reader.position;
  for await (const block of readBlocks(reader)) {
    pieces.push(block);
    if (reader.position - start < CHUNK_SIZE) continue;
    start = reader.position;
    yield concat(pieces.splice(0));
  }
  yield concat([...pieces, await reader.read(frame.hasChecksum ? CHECKSUM_BYTES : 0)]);
}

export const decodeFrame: typeof portable.decodeFrame = async function* (reader, frame) {
  const engine = native.createZstdDecompress?.({
    chunkSize: Math.min(PIECE_BYTES, (frame.contentBytes ?? Infinity) + 1024),
    params: { [MAX_WINDOW_BITS]: 31 },
  });
  if (!engine) return yield* portable.decodeFrame(reader, frame);
  const bytes = new ByteReader(frameBytes(reader, frame), reader.subject);
  bytes.position = reader.position - frame.header.length;
  try {
    yield* decodeThrough(engine, bytes);
  } catch (error) {
    const isMismatch =
      isSundryError(error, "INVALID_INPUT") && /checksum/i.test(`${Object(error.cause).code} ${error.cause}`);
    throw isMismatch ? reader.mismatch() : error;
  }
};
