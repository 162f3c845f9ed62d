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
export type { StreamedEntry } from "./archive/any/archive-entries.js";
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
} from "./archive/entry/types.js";
export type { TarCreateOptions, TarExtractOptions, TarListOptions } from "./archive/tar/options.js";
export type { OpenedZip, ZipEntry } from "./archive/zip/open-zip.js";
export type { ZipAddOptions } from "./archive/zip/write/rewrite-zip.js";
export type { ZipCreateOptions } from "./archive/zip/write/write-zip.js";
export { archiveEntries, archiveExtract, archiveList, detectFormat } from "./main/any-archive.js";
export {
  brotliCompress,
  bz2Compress,
  compressStream,
  gzipCompress,
  lzmaCompress,
  lzmaCompress as xzCompress,
  zstdCompress,
} from "./main/compress.js";
export {
  brotliDecompress,
  bz2Decompress,
  decompress,
  decompressStream,
  gzipDecompress,
  lzmaDecompress,
  lzmaDecompress as xzDecompress,
  zstdDecompress,
} from "./main/decompress.js";
export { tarCreate, tarExtract, tarList, tarStream } from "./main/tar.js";
export { openZip, zipAdd, zipAddStream, zipCreate, zipExtract, zipList, zipStream } from "./main/zip.js";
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
} from "./task/options.js";
export type { ArchiveSource, RangeInput } from "./task/range-input.js";
