import { decryptEntry } from "../archive/zip/read/decrypt-entry.js";
import { EncryptingWriter } from "../archive/zip/write/encrypting-writer.js";
import { decodeBrotli } from "../codec/brotli/decode-brotli.js";
import { encodeBrotli } from "../codec/brotli/encode-brotli.js";
import { decodeBzip2 } from "../codec/bzip2/decode-bzip2.js";
import { encodeBzip2 } from "../codec/bzip2/encode-bzip2.js";
import { inflate64 } from "../codec/deflate/inflate64.js";
import { decodeZipLzma } from "../codec/lzma/decode-lzma.js";
import { decodeXz } from "../codec/xz/decode-xz.js";
import { encodeXz } from "../codec/xz/encode-xz.js";
import { decodeZstd } from "../codec/zstd/decode-zstd.js";
import { encodeZstd } from "../codec/zstd/encode-zstd.js";
import type { Codec } from "../task/options.js";

/** Reads bzip2, also in a ZIP. */
export const bzip2Decoder: Codec = { provides: { bzip2Decoder: decodeBzip2 } };

/** Writes bzip2. */
export const bzip2Encoder: Codec = { provides: { bzip2Encoder: encodeBzip2 } };

/** Reads xz and legacy LZMA, also in a ZIP. */
export const xzDecoder: Codec = { provides: { xzDecoder: decodeXz, zipLzmaDecoder: decodeZipLzma } };

/** Writes xz. */
export const xzEncoder: Codec = { provides: { xzEncoder: encodeXz } };

/** Reads Zstandard, also in a ZIP. */
export const zstdDecoder: Codec = { provides: { zstdDecoder: decodeZstd } };

/** Writes Zstandard. */
export const zstdEncoder: Codec = { provides: { zstdEncoder: encodeZstd } };

/** Reads Brotli. */
export const brotliDecoder: Codec = { provides: { brotliDecoder: decodeBrotli } };

/** Writes Brotli. */
export const brotliEncoder: Codec = { provides: { brotliEncoder: encodeBrotli } };

/** Reads the Deflate64 entries of a ZIP, which Windows writes for large files. */
export const deflate64Decoder: Codec = { provides: { deflate64Decoder: inflate64 } };

/** Reads and writes the encrypted entries of a ZIP. */
export const zipPasswords: Codec = {
  provides: { decryptEntry, loadEncryptingWriter: async () => EncryptingWriter },
};
