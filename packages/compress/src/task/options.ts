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

/** Options of every call. */
export interface TaskOptions {
  /** Stops the work. The call rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Hears of each guess, and of what was passed over. */
  readonly onWarning?: ((warning: string) => void) | undefined;
}

/** Options of every call that reads compressed data or an archive. */
export interface ReadOptions extends TaskOptions {
  /** The most bytes to produce. Default: 2 GiB in memory, 64 GiB for streams and disk. */
  readonly maxOutputBytes?: number | undefined;
  /** The most entries that an archive may have. Default: 1,000,000. */
  readonly maxEntries?: number | undefined;
  /** Passes over other bytes after a gzip, bzip2 or xz stream, with a warning. Default: false. */
  readonly ignoreTrailing?: boolean | undefined;
}

/** From 0 (no compression) to 9. `"fastest"` is 1, `"best"` is 9, and `"default"` is the format's default. */
export type CompressionLevel = "fastest" | "default" | "best" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** Options of every call that compresses. */
export interface CompressOptions extends TaskOptions {
  /** Default: 6 for ZIP and xz, 9 for gzip and bzip2. bzip2 has no level 0. */
  readonly level?: CompressionLevel | undefined;
}
