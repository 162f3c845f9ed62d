import type { ByteReader } from "../../bytes/byte-reader.js";
import type { CodecOptions, ReadOptions } from "../../task/options.js";

// Both directions pull input and yield output piece by piece, and never change a piece that they have taken
// or given. The caller counts bytes, checks the signal and lets the event loop run between pieces, so a codec
// that works for long without taking or giving anything yields an empty piece.

/** Checks `level` and compresses. The output does not depend on how the input is cut. */
export type Encoder = (
  /** `size` is the exact length of the input, where that is known before it is read. */
  chunks: AsyncIterable<Uint8Array> & { readonly size?: number | undefined },
  options: CodecOptions,
) => AsyncIterable<Uint8Array>;

/** Checks the signature, decodes every member to the end of the input, and verifies every checksum. `inputBytes` is the input's length, where that is known. */
export type Decoder = (
  reader: ByteReader,
  options: ReadOptions,
  inputBytes?: number,
) => AsyncIterable<Uint8Array>;
