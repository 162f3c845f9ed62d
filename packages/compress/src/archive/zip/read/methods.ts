// APPNOTE.TXT 6.3.10, section 4.4.5. The methods other than store and deflate, loaded when an entry has one.

import type { ByteReader } from "../../../bytes/byte-reader.js";
import type { Decoder } from "../../../codec/contract/codec.js";
import type { ReadOptions } from "../../../task/options.js";
import type { ZipRecord } from "../record/records.js";

export type EntryDecoder = (
  reader: ByteReader,
  record: ZipRecord,
  options: ReadOptions,
) => AsyncIterable<Uint8Array>;

const METHOD_DEFLATE64 = 9;
const METHOD_BZIP2 = 12;
const METHOD_LZMA = 14;
const METHOD_ZSTD = 93;
const METHOD_XZ = 95;

const UNSUPPORTED_NAMES: Readonly<Record<number, string>> = {
  1: "Shrink",
  2: "Reduce",
  3: "Reduce",
  4: "Reduce",
  5: "Reduce",
  6: "Implode",
  96: "JPEG",
  97: "WavPack",
  98: "PPMd",
};

/** The entry's own checksum and size decide whether what follows its stream matters. */
const wholeEntry =
  (decode: Decoder): EntryDecoder =>
  (reader, _, options) =>
    decode(reader, { ...options, ignoreTrailing: true, onWarning: undefined, onDiagnostic: undefined });

/** The decoder for a compression method, or its name when it is not supported. */
export async function loadMethod(method: number): Promise<EntryDecoder | string> {
  if (method === METHOD_DEFLATE64) return (await import("../../../codec/deflate/inflate64.js")).inflate64;
  if (method === METHOD_BZIP2)
    return wholeEntry((await import("../../../codec/bzip2/decode-bzip2.js")).decodeBzip2);
  if (method === METHOD_LZMA) return (await import("../../../codec/lzma/decode-lzma.js")).decodeZipLzma;
  if (method === METHOD_XZ) return wholeEntry((await import("../../../codec/xz/decode-xz.js")).decodeXz);
  if (method === METHOD_ZSTD)
    return wholeEntry((await import("../../../codec/zstd/decode-zstd.js")).decodeZstd);
  return UNSUPPORTED_NAMES[method] ?? `method ${method}`;
}
