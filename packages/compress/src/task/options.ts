import type { WarningOptions } from "@sundry/core";

/** A way of compressing a single stream. */
export type Compression = "gz" | "bz2" | "xz" | "zst" | "br";

/** How far a call has come. */
export interface Progress {
  /** Bytes taken from the input. */
  readonly bytesRead: number;
  /** Bytes produced. */
  readonly bytesWritten: number;
  /** What `bytesRead` will be at the end, when the input's size is known. */
  readonly totalBytes?: number;
  /** The name of the archive entry at hand. */
  readonly entry?: string;
}

/** Code for one format, or one feature of a format, that a call is handed in `use`. `@sundry/compress/lite` has them. */
export interface Codec {
  /** Not public API. */
  readonly provides: object;
}

/** Options of every call. */
export interface TaskOptions extends WarningOptions {
  /** Stops the work. The call rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** The codecs that a call of `@sundry/compress/lite` may use, beside DEFLATE and gzip. The main entry has them all. */
  readonly use?: readonly Codec[] | undefined;
}

/** Options of every call that reads compressed data or an archive. */
export interface ReadOptions extends TaskOptions {
  /** The most bytes to produce. Default: 2 GiB in memory, 64 GiB for streams and disk. */
  readonly maxOutputBytes?: number | undefined;
  /** The most entries that an archive may have. Default: 1,000,000. */
  readonly maxEntries?: number | undefined;
  /** Passes over other bytes after a compressed stream, with a warning. Default: false. */
  readonly ignoreTrailing?: boolean | undefined;
  /** The most memory that a Zstandard frame may ask for as its window. Default: 128 MiB. */
  readonly maxWindowBytes?: number | undefined;
  /** How many threads bzip2 may use in Node. Default: the number of cores, up to 8. */
  readonly threads?: number | undefined;
  /** `"br"` reads Brotli, which has no signature. Default: by the content, or by a path's suffix `.br`. */
  readonly compression?: Compression | "" | undefined;
}

/** From 0 (no compression) to 9. `"fastest"` is 1, `"best"` is 9, and `"default"` is the format's default. */
export type CompressionLevel = "fastest" | "default" | "best" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** Options of every call that compresses. */
export interface CompressOptions extends TaskOptions {
  /** Default: 6 for ZIP and xz, 9 for gzip and bzip2. bzip2 has no level 0. */
  readonly level?: CompressionLevel | undefined;
  /** How many threads bzip2 and xz may use in Node. The output does not depend on it. Default: the number of cores, up to 8. */
  readonly threads?: number | undefined;
}

/** Brotli's levels go on to 11, and Zstandard's to 22. */
export type HighCompressionLevel = 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22;

/** Options of every call that may compress as Zstandard or Brotli. */
export interface CodecOptions extends Omit<CompressOptions, "level"> {
  /** Default: 3 for Zstandard, whose `"best"` is 19, and 11 for Brotli. The others are as in `CompressOptions`. */
  readonly level?: CompressionLevel | HighCompressionLevel | undefined;
}
