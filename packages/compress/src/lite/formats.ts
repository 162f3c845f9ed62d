// A function that names its format brings that codec along.

import { collect, filledBuffer } from "../bytes/concat.js";
import { decodeBrotli } from "../codec/brotli/decode-brotli.js";
import { encodeBrotli } from "../codec/brotli/encode-brotli.js";
import { decodeBzip2 } from "../codec/bzip2/decode-bzip2.js";
import { encodeBzip2 } from "../codec/bzip2/encode-bzip2.js";
import { decodeSource } from "../codec/contract/decode-source.js";
import { encodeData } from "../codec/contract/encode-data.js";
import { decodeXz } from "../codec/xz/decode-xz.js";
import { encodeXz } from "../codec/xz/encode-xz.js";
import { decodeZstd } from "../codec/zstd/decode-zstd.js";
import { encodeZstd } from "../codec/zstd/encode-zstd.js";
import type * as compress from "../main/compress.js";
import type * as decompress from "../main/decompress.js";

/** Compresses data as bzip2, as in the main entry. */
export const bz2Compress: typeof compress.bz2Compress = (data, options) =>
  collect(encodeData(data, encodeBzip2, options));

/** Decompresses bzip2 data, as in the main entry. */
export const bz2Decompress: typeof decompress.bz2Decompress = (source, options) =>
  collect(decodeSource(source, decodeBzip2, options));

/** Compresses data as xz, as in the main entry. */
export const lzmaCompress: typeof compress.lzmaCompress = (data, options) =>
  collect(encodeData(data, encodeXz, options));

/** Decompresses xz data, as in the main entry. */
export const lzmaDecompress: typeof decompress.lzmaDecompress = (source, options) =>
  collect(decodeSource(source, decodeXz, options));

/** Compresses data as Zstandard, as in the main entry. */
export const zstdCompress: typeof compress.zstdCompress = (data, options) =>
  collect(encodeData(data, encodeZstd, options));

/** Decompresses Zstandard data, as in the main entry. */
export const zstdDecompress: typeof decompress.zstdDecompress = (source, options) =>
  collect(decodeSource(source, decodeZstd, options), filledBuffer);

/** Compresses data as Brotli, as in the main entry. */
export const brotliCompress: typeof compress.brotliCompress = (data, options) =>
  collect(encodeData(data, encodeBrotli, options));

/** Decompresses Brotli data, as in the main entry. */
export const brotliDecompress: typeof decompress.brotliDecompress = (source, options) =>
  collect(decodeSource(source, decodeBrotli, options));
