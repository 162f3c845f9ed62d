import type { BinaryInput } from "@sundry/core";
import { collect } from "../bytes/concat.js";
import { compressStream as compressStreamLite } from "../codec/any/compress-stream.js";
import { encodeData } from "../codec/contract/encode-data.js";
import { gzipCompress as gzipCompressLite } from "../codec/gzip/gzip-compress.js";
import type { CodecOptions, Compression, CompressOptions } from "../task/options.js";
import { encodeBrotli } from "./lazy/encode-brotli.js";
import { encodeBzip2 } from "./lazy/encode-bzip2.js";
import { encodeXz } from "./lazy/encode-xz.js";
import { encodeZstd } from "./lazy/encode-zstd.js";
import { fastDeflating } from "./lazy/fast-deflater.js";
import { encoders } from "./lazy-encoders.js";
import { withCodecs } from "./with-codecs.js";

/**
 * Compresses data in bounded memory, to the same bytes as the format's own function. A string is content.
 *
 * @throws Through the stream: `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * (await gzipDecompress(compressStream("Hello", "gz"))).length; // => 5
 * ```
 */
export function compressStream(
  source: BinaryInput | string,
  format: Compression,
  options?: CodecOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return compressStreamLite(source, format, withCodecs(options, encoders));
}

/**
 * Compresses data as gzip, by default at level 9. A string is content, written as UTF-8. In Node, large
 * input is compressed on several threads.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * const packed = await gzipCompress("a".repeat(1000));
 * packed.length < 50; // => true
 * ```
 */
export function gzipCompress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return gzipCompressLite(data, withCodecs(options, fastDeflating));
}

/**
 * Compresses data as bzip2. The level, from 1 to the default 9, is the block size in units of 100 kB. A string
 * is content, written as UTF-8.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * (await bz2Compress("a".repeat(1000))).length < 50; // => true
 * ```
 */
export function bz2Compress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeBzip2, options));
}

/**
 * Compresses data as .xz, by default at level 6. Levels have the dictionary sizes of the xz command, and level
 * 0 compresses too. A string is content, written as UTF-8. `xzCompress` is the same function.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * (await lzmaCompress("a".repeat(1000))).length < 100; // => true
 * ```
 */
export function lzmaCompress(
  data: BinaryInput | string,
  options?: CompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeXz, options));
}

/**
 * Compresses data as one Zstandard frame with a checksum, at a level from 1 to 22, by default 3. A string is content.
 * The frame states the size of the content, unless that is a stream of over 4 MiB.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`; `UNSUPPORTED` where neither zlib nor WebAssembly can do it.
 * @example
 * ```ts
 * (await zstdCompress("a".repeat(1000))).length < 50; // => true
 * ```
 */
export function zstdCompress(
  data: BinaryInput | string,
  options?: CodecOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeZstd, options));
}

/**
 * Compresses data as Brotli, at a level from 0 to the default 11. A string is content.
 *
 * @throws `INVALID_INPUT`, `INVALID_OPTION`, `IO`; `UNSUPPORTED` where neither zlib nor WebAssembly can do it.
 * @example
 * ```ts
 * (await brotliCompress("a".repeat(1000))).length < 50; // => true
 * ```
 */
export function brotliCompress(
  data: BinaryInput | string,
  options?: CodecOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(encodeData(data, encodeBrotli, options));
}
