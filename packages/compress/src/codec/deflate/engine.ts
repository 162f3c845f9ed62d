// What a DEFLATE (RFC 1951) engine provides. Each takes the CRC-32 as it goes, while it has the bytes at hand.
import type { ByteReader } from "../../bytes/byte-reader.js";
import type { Bytes } from "../../bytes/concat.js";
import type { Tally } from "../../checksum/tally.js";

export interface Inflater {
  /**
   * Decodes a small stream, of up to 1 MiB in and out, at once and into a buffer of its own. Gives `undefined` unless it is
   * sound and has exactly `size` bytes and this CRC-32.
   */
  inflateWhole(data: Uint8Array, size: number, crc: number): Bytes | undefined;
  /**
   * Decodes one stream piece by piece, adds each piece to `tally` before it yields it, and leaves the reader just after the
   * stream. An engine may put the pieces side by side in one buffer of `expectedSize`.
   */
  inflate(reader: ByteReader, tally: Tally, expectedSize?: number): AsyncIterable<Uint8Array>;
}

export interface Deflater {
  /** Compresses a whole stream of at most the platform's `BLOCK_BYTES` at level 1 to 9, and adds `data` to `tally`. */
  deflateWhole(data: Uint8Array, level: number, tally: Tally): Uint8Array | Promise<Uint8Array>;
  /** Compresses a stream at level 0 to 9, and adds the input to `tally`. The output does not depend on how the input is cut. */
  deflate(chunks: AsyncIterable<Uint8Array>, level: number, tally: Tally): AsyncIterable<Uint8Array>;
}

/** An engine that takes time to start. */
export interface FastEngine<Engine> {
  /** From how many bytes of content on it is used. */
  readonly fromBytes: number;
  /** Gives `undefined` where it cannot run. */
  load(): Promise<Engine | undefined>;
}
