export {
  type ArchiveInput,
  type BinaryInput,
  filePath,
  isSundryError,
  SundryError,
  type SundryErrorCode,
} from "@sundry/core";
export { archiveEntries, type StreamedEntry } from "./archive/archive-entries.js";
export { archiveExtract } from "./archive/archive-extract.js";
export { archiveList } from "./archive/archive-list.js";
export type {
  ArchiveEntry,
  ArchiveFiles,
  ArchiveFormat,
  ArchiveInfo,
  EntryContent,
  EntryDetails,
  ExtractedFiles,
  ExtractOptions,
  ListOptions,
} from "./archive/types.js";
export { bz2Compress } from "./bzip2/bz2-compress.js";
export { bz2Decompress } from "./bzip2/bz2-decompress.js";
export type { Compression } from "./codec/codec.js";
export { compressStream } from "./codec/compress-stream.js";
export { decompress } from "./codec/decompress.js";
export { decompressStream } from "./codec/decompress-stream.js";
export { detectFormat } from "./format/detect-format.js";
export { gzipCompress } from "./gzip/gzip-compress.js";
export { gzipDecompress } from "./gzip/gzip-decompress.js";
export type { TarCreateOptions, TarExtractOptions, TarListOptions } from "./tar/options.js";
export { tarCreate } from "./tar/tar-create.js";
export { tarExtract } from "./tar/tar-extract.js";
export { tarList } from "./tar/tar-list.js";
export { tarStream } from "./tar/tar-stream.js";
export type {
  CompressionLevel,
  CompressOptions,
  Progress,
  ReadOptions,
  TaskOptions,
} from "./task/options.js";
export { lzmaCompress, lzmaCompress as xzCompress } from "./xz/lzma-compress.js";
export { lzmaDecompress, lzmaDecompress as xzDecompress } from "./xz/lzma-decompress.js";
export type { ZipAddOptions } from "./zip/rewrite-zip.js";
export { zipAdd } from "./zip/zip-add.js";
export { zipAddStream } from "./zip/zip-add-stream.js";
export { zipCreate } from "./zip/zip-create.js";
export { zipExtract } from "./zip/zip-extract.js";
export { zipList } from "./zip/zip-list.js";
export { zipStream } from "./zip/zip-stream.js";
