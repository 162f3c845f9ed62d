import type { Transform } from "node:stream";
import zlib from "node:zlib";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { blocks } from "../../bytes/blocks.js";
import { encodeThrough } from "../zlib/streams.node.js";
import type * as portable from "./encoder.portable.js";

/** Node has this from 22.15 on. */
const native = zlib as { createZstdCompress?: (options: object) => Transform };

/** The numbers of libzstd's parameters. */
const [LEVEL, WRITES_CHECKSUM] = [100, 201];

const PIECE_BYTES = 4 * CHUNK_SIZE;

/** Up to this level, a trip to the thread pool costs a good part of a piece's time, so pieces are larger. */
const QUICK_LEVEL = 4;

export const encodeFrame: typeof portable.encodeFrame = async function* (chunks, level, size) {
  const engine = native.createZstdCompress?.({
    chunkSize: PIECE_BYTES,
    params: { [LEVEL]: level, [WRITES_CHECKSUM]: 1 },
    ...(size !== undefined && { pledgedSrcSize: size }),
  });
  const isQuick = level <= QUICK_LEVEL && size !== undefined;
  if (engine) yield* encodeThrough(engine, blocks(chunks, (isQuick ? 4 : 1) * PIECE_BYTES));
  else yield* (await import("./encoder.portable.js")).encodeFrame(chunks, level, size);
};
