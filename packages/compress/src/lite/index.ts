// The functions of the main entry, with only DEFLATE and gzip built in. Nothing here may reach an `import()`.
export {
  type ArchiveInput,
  type BinaryInput,
  type Diagnostic,
  filePath,
  isSundryError,
  type Reason,
  SundryError,
  type SundryErrorCode,
  type WarningOptions,
} from "@sundry/core";
export type { StreamedEntry } from "../archive/any/archive-entries.js";
export { archiveEntries } from "../archive/any/archive-entries.js";
export { archiveExtract } from "../archive/any/archive-extract.js";
export { archiveList } from "../archive/any/archive-list.js";
export { detectFormat } from "../archive/any/detect-format.js";
export type {
  ArchiveEntry,
  ArchiveFiles,
  ArchiveFormat,
  ArchiveInfo,
  EntryContent,
  EntryDetails,
  EntryOwner,
  ExtractedFiles,
  ExtractOptions,
  ListOptions,
  PasswordOptions,
} from "../archive/entry/types.js";
export type { TarCreateOptions, TarExtractOptions, TarListOptions } from "../archive/tar/options.js";
export { tarCreate } from "../archive/tar/tar-create.js";
export { tarExtract } from "../archive/tar/tar-extract.js";
export { tarList } from "../archive/tar/tar-list.js";
export { tarStream } from "../archive/tar/tar-stream.js";
export { type OpenedZip, openZip, type ZipEntry } from "../archive/zip/open-zip.js";
export type { ZipAddOptions } from "../archive/zip/write/rewrite-zip.js";
export type { ZipCreateOptions } from "../archive/zip/write/write-zip.js";
export { zipAdd } from "../archive/zip/zip-add.js";
export { zipAddStream } from "../archive/zip/zip-add-stream.js";
export { zipCreate } from "../archive/zip/zip-create.js";
export { zipExtract } from "../archive/zip/zip-extract.js";
export { zipList } from "../archive/zip/zip-list.js";
export { zipStream } from "../archive/zip/zip-stream.js";
export { compressStream } from "../codec/any/compress-stream.js";
export { decompress } from "../codec/any/decompress.js";
export { decompressStream } from "../codec/any/decompress-stream.js";
export { gzipCompress } from "../codec/gzip/gzip-compress.js";
export { gzipDecompress } from "../codec/gzip/gzip-decompress.js";
export type {
  Codec,
  CodecOptions,
  Compression,
  CompressionLevel,
  CompressOptions,
  HighCompressionLevel,
  Progress,
  ReadOptions,
  TaskOptions,
} from "../task/options.js";
export type { ArchiveSource, RangeInput } from "../task/range-input.js";
export {
  brotliDecoder,
  brotliEncoder,
  bzip2Decoder,
  bzip2Encoder,
  deflate64Decoder,
  fastDeflate,
  fastInflate,
  sevenZip,
  xzDecoder,
  xzEncoder,
  zipPasswords,
  zstdDecoder,
  zstdEncoder,
} from "./codecs.js";
export {
  brotliCompress,
  brotliDecompress,
  bz2Compress,
  bz2Decompress,
  lzmaCompress,
  lzmaCompress as xzCompress,
  lzmaDecompress,
  lzmaDecompress as xzDecompress,
  zstdCompress,
  zstdDecompress,
} from "./formats.js";
