// APPNOTE.TXT 6.3.10, section 4.4.5. The methods other than store and deflate.

import type { ByteReader } from "../../../bytes/byte-reader.js";
import type { Decoder } from "../../../codec/contract/codec.js";
import { needPart } from "../../../task/codec-parts.js";
import type { ReadOptions } from "../../../task/options.js";
import type { ZipRecord } from "../record/records.js";

export type EntryDecoder = (reader: ByteReader, record: ZipRecord) => AsyncIterable<Uint8Array>;

const METHOD_DEFLATE64 = 9;
const METHOD_LZMA = 14;

/** The methods whose data is a whole stream of a format. */
const FORMATS: Readonly<Record<number, string>> = { 12: "bzip2", 93: "zstd", 95: "xz" };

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

/** The decoder for a compression method, or its name when it is not supported. */
export function methodDecoder(method: number, options: ReadOptions): EntryDecoder | string {
  if (method === METHOD_DEFLATE64) return needPart(options, "deflate64Decoder");
  if (method === METHOD_LZMA) return needPart(options, "zipLzmaDecoder", "xzDecoder");
  if (!FORMATS[method]) return UNSUPPORTED_NAMES[method] ?? `method ${method}`;
  const decode = needPart<Decoder>(options, `${FORMATS[method]}Decoder`);
  // The entry's own checksum and size decide whether what follows its stream matters.
  return (reader) =>
    decode(reader, { ...options, ignoreTrailing: true, onWarning: undefined, onDiagnostic: undefined });
}
