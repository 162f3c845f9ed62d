// What each platform's DEFLATE (RFC 1951) engine provides.
import type { ByteReader } from "../../bytes/byte-reader.js";
import type { Bytes } from "../../bytes/concat.js";

/**
 * Compresses one block of a stream. `dictionary` is the input just before it. Unless it is the `last`, the
 * output ends on a byte boundary, so that the blocks can be made apart and joined.
 */
export type DeflateBlock = (
  block: Uint8Array,
  level: number,
  last: boolean,
  dictionary?: Uint8Array,
) => Uint8Array | Promise<Uint8Array>;

/** Gives a function that compresses the files of one archive, each of at most one block. */
export type FileDeflater = (level: number) => (data: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** Decodes a small stream at once. Gives `undefined` unless it is sound and has exactly `size` bytes. */
export type InflateWhole = (data: Uint8Array, size: number) => Bytes | undefined;

/**
 * Decodes one stream piece by piece, and leaves the reader just after it. An engine may put the pieces side
 * by side in a buffer of `expectedSize`.
 */
export type Inflate = (reader: ByteReader, expectedSize?: number) => AsyncIterable<Uint8Array>;
