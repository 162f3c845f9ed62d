import { constants, createBrotliCompress } from "node:zlib";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { blocks } from "../../bytes/blocks.js";
import { encodeThrough } from "../zlib/streams.node.js";
import type * as portable from "./encoder.portable.js";

export const compress: typeof portable.compress = (chunks, level) =>
  encodeThrough(
    createBrotliCompress({ chunkSize: CHUNK_SIZE, params: { [constants.BROTLI_PARAM_QUALITY]: level } }),
    blocks(chunks, (level < 10 ? 16 : 1) * CHUNK_SIZE),
  );
