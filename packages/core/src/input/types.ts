/** Text itself, its bytes in any encoding, or (in Node) the `file:` URL of a file that holds it. */
export type TextInput = string | Uint8Array | ArrayBuffer | URL;

/** Bytes, whole or piece by piece, or (in Node) the `file:` URL of a file that holds them. */
export type BinaryInput =
  Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | URL;

/** An archive or compressed data. These are never text, so a string is a path. */
export type ArchiveInput = BinaryInput | string;

/** Bytes of a known length that can be read at any position, any number of times. */
export interface RangeSource {
  readonly size: number;
  /** All of them, when they are already in memory. */
  readonly bytes?: Uint8Array;
  /** Gives exactly `length` bytes, which must lie within `size`. The caller must not change them. `soon` is a hint: how
   * many bytes from `position` on it is about to read. */
  read(position: number, length: number, soon?: number): Promise<Uint8Array>;
}

/** An opened `BinaryInput`. Whoever opens it calls `close`. */
export interface OpenedInput {
  /** Absent for a stream or a pipe, whose `chunks` can be read only once. */
  readonly ranges?: RangeSource;
  /** The content from the start, in pieces that stay valid and that the caller must not change. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Of a file: whether it has changed since it was opened, other than by growing. */
  isRewritten?(): Promise<boolean>;
  close(): Promise<void>;
}

/** What a platform offers for reading files. */
export interface FileAccess {
  toUrl(path: string): URL;
  readSync(url: URL): Uint8Array;
  open(url: URL): Promise<OpenedInput>;
}

/** A stream or an async iterable that is being read. */
export interface Pieces {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  /** Stops a source that has not ended. */
  close(): unknown;
}

/** What is used of Node's `Readable`, whose type these declarations must not ask for. */
export interface NodeStream extends AsyncIterable<unknown> {
  readonly readableDidRead: boolean;
  readonly readableEnded: boolean;
  readonly readableFlowing: boolean | null;
  /** Set on a server's request. */
  readonly method?: string | null;
  on(event: string, listener: () => void): this;
  off(event: string, listener: () => void): this;
  listenerCount(event: string): number;
  destroy(): unknown;
}
