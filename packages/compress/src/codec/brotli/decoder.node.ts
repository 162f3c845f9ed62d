import { createBrotliDecompress } from "node:zlib";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { decodeThrough } from "../zlib/streams.node.js";
import type * as portable from "./decoder.portable.js";

export const decompress: typeof portable.decompress = (reader) =>
  decodeThrough(createBrotliDecompress({ chunkSize: 4 * CHUNK_SIZE }), reader);
