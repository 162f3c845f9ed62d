import { constants, createBrotliCompress, createBrotliDecompress } from "node:zlib";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { blocks } from "../../bytes/blocks.js";
import { decodeThrough, encodeThrough } from "../zlib/streams.node.js";
import type * as portable from "./engine.portable.js";

export const compress: typeof portable.compress = (chunks, level) =>
  encodeThrough(
    createBrotliCompress({ chunkSize: CHUNK_SIZE, params: { [constants.BROTLI_PARAM_QUALITY]: level } }),
    blocks(chunks, (level < 10 ? 16 : 1) * CHUNK_SIZE),
  );

export const decompress: typeof portable.decompress = (reader) =>
  decodeThrough(createBrotliDecompress({ chunkSize: 4 * CHUNK_SIZE }), reader);
