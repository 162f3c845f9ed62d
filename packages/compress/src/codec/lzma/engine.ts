// What each platform's LZMA2 engine provides. The xz container, its checks and its filters are shared.
import type { ByteReader } from "../../bytes/byte-reader.js";

export interface Lzma2Settings {
  /** From 0 to 9, as in the xz command. */
  readonly level: number;
  /** A power of two. */
  readonly dictionarySize: number;
}

/** The input of an encoder, cut so that its output does not depend on how the input arrived. */
export type Blocks = AsyncIterable<{ bytes: Uint8Array; last: boolean }>;

/** Compresses a whole stream, up to and with its end marker. */
export type EncodeLzma2 = (blocks: Blocks, settings: Lzma2Settings) => AsyncIterable<Uint8Array>;

/** Decodes one stream piece by piece, and leaves the reader just after it. */
export type DecodeLzma2 = (reader: ByteReader, dictionarySize: number) => AsyncIterable<Uint8Array>;
