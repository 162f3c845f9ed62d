import type { ArchiveInput } from "@sundry/core";
import { collect, filledBuffer } from "../bytes/concat.js";
import { decompress as decompressLite } from "../codec/any/decompress.js";
import { decompressStream as decompressStreamLite } from "../codec/any/decompress-stream.js";
import { decodeSource } from "../codec/contract/decode-source.js";
import { gzipDecompress as gzipDecompressLite } from "../codec/gzip/gzip-decompress.js";
import type { ReadOptions } from "../task/options.js";
import { decodeBrotli } from "./lazy/decode-brotli.js";
import { decodeBzip2 } from "./lazy/decode-bzip2.js";
import { decodeXz } from "./lazy/decode-xz.js";
import { decodeZstd } from "./lazy/decode-zstd.js";
import { fastInflating } from "./lazy/fast-inflater.js";
import { decoders } from "./lazy-decoders.js";
import { withCodecs } from "./with-codecs.js";

/**
 * Decompresses data whose format it tells by the content. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * (await decompress(await gzipCompress("Hello"))).length; // => 5
 * ```
 */
export function decompress(source: ArchiveInput, options?: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  return decompressLite(source, withCodecs(options, decoders));
}

/**
 * Like `decompress`, in bounded memory. A checksum comes after its data, so trust what the stream gave only
 * once it has ended without an error.
 *
 * @throws Through the stream, what `decompress` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * await new Response(decompressStream(await gzipCompress("Hello"))).text(); // => "Hello"
 * ```
 */
export function decompressStream(
  source: ArchiveInput,
  options?: ReadOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return decompressStreamLite(source, withCodecs(options, decoders));
}

/**
 * Decompresses every member of gzip data and verifies its checksums. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * const bytes = await gzipDecompress(await gzipCompress("Hello"));
 * new TextDecoder().decode(bytes); // => "Hello"
 * ```
 */
export function gzipDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return gzipDecompressLite(source, withCodecs(options, fastInflating));
}

/**
 * Decompresses every stream of bzip2 data and verifies its checksums. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `UNSUPPORTED` for the randomised blocks of bzip2 before 0.9.5; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await bz2Decompress(await bz2Compress("Hello"))); // => "Hello"
 * ```
 */
export function bz2Decompress(source: ArchiveInput, options?: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeBzip2, options));
}

/**
 * Decompresses every stream of .xz data and verifies its checksums, or a legacy .lzma file, which has none. A
 * string is a path. `xzDecompress` is the same function.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `UNSUPPORTED` for an unknown filter; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await lzmaDecompress(await lzmaCompress("Hello"))); // => "Hello"
 * ```
 */
export function lzmaDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeXz, options));
}

/**
 * Decompresses every frame of Zstandard data and verifies its checksums. A string is a path.
 *
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format; `UNSUPPORTED` for a
 * frame that needs a dictionary; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB) or `maxWindowBytes` (128 MiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await zstdDecompress(await zstdCompress("Hello"))); // => "Hello"
 * ```
 */
export function zstdDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeZstd, options), filledBuffer);
}

/**
 * Decompresses Brotli data. The format has no checksum, so damage may go unseen. A string is a path.
 *
 * @throws `TRUNCATED` or `INVALID_INPUT` for damaged input or another format; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB).
 * @example
 * ```ts
 * new TextDecoder().decode(await brotliDecompress(await brotliCompress("Hello"))); // => "Hello"
 * ```
 */
export function brotliDecompress(
  source: ArchiveInput,
  options?: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return collect(decodeSource(source, decodeBrotli, options));
}
