import { openSevenZip } from "../archive/seven-zip/open-seven-zip.js";
import { decryptEntry } from "../archive/zip/read/decrypt-entry.js";
import { EncryptingWriter } from "../archive/zip/write/encrypting-writer.js";
import { decodeBrotli } from "../codec/brotli/decode-brotli.js";
import { encodeBrotli } from "../codec/brotli/encode-brotli.js";
import { decodeBzip2 } from "../codec/bzip2/decode-bzip2.js";
import { encodeBzip2 } from "../codec/bzip2/encode-bzip2.js";
import { inflate64 } from "../codec/deflate/inflate64.js";
import { loadFastDeflater } from "../codec/fast-deflate/fast-deflater.js";
import { loadFastInflater } from "../codec/fast-deflate/fast-inflater.js";
import { decodeZipLzma } from "../codec/lzma/decode-lzma.js";
import { decodeXz } from "../codec/xz/decode-xz.js";
import { encodeXz } from "../codec/xz/encode-xz.js";
import { decodeZstd } from "../codec/zstd/decode-zstd.js";
import { encodeZstd } from "../codec/zstd/encode-zstd.js";
import type { Codec } from "../task/options.js";

/**
 * Reads bzip2, also in a ZIP.
 *
 * @example
 * ```ts
 * await decompress(compressStream("A", "bz2"), { use: [bzip2Decoder] });
 * ```
 */
export const bzip2Decoder: Codec = { provides: { bzip2Decoder: decodeBzip2 } };

/**
 * Writes bzip2.
 *
 * @example
 * ```ts
 * await tarCreate({ "a.txt": "A" }, { compression: "bz2", use: [bzip2Encoder] });
 * ```
 */
export const bzip2Encoder: Codec = { provides: { bzip2Encoder: encodeBzip2 } };

/**
 * Reads xz and legacy LZMA, also in a ZIP.
 *
 * @example
 * ```ts
 * await decompress(compressStream("A", "xz"), { use: [xzDecoder] });
 * ```
 */
export const xzDecoder: Codec = { provides: { xzDecoder: decodeXz, zipLzmaDecoder: decodeZipLzma } };

/**
 * Writes xz.
 *
 * @example
 * ```ts
 * await tarCreate({ "a.txt": "A" }, { compression: "xz", use: [xzEncoder] });
 * ```
 */
export const xzEncoder: Codec = { provides: { xzEncoder: encodeXz } };

/**
 * Reads Zstandard, also in a ZIP.
 *
 * @example
 * ```ts
 * await decompress(compressStream("A", "zst"), { use: [zstdDecoder] });
 * ```
 */
export const zstdDecoder: Codec = { provides: { zstdDecoder: decodeZstd } };

/**
 * Writes Zstandard.
 *
 * @example
 * ```ts
 * await tarCreate({ "a.txt": "A" }, { compression: "zst", use: [zstdEncoder] });
 * ```
 */
export const zstdEncoder: Codec = { provides: { zstdEncoder: encodeZstd } };

/**
 * Reads Brotli.
 *
 * @example
 * ```ts
 * await decompress(compressStream("A", "br"), { compression: "br", use: [brotliDecoder] });
 * ```
 */
export const brotliDecoder: Codec = { provides: { brotliDecoder: decodeBrotli } };

/**
 * Writes Brotli.
 *
 * @example
 * ```ts
 * await tarCreate({ "a.txt": "A" }, { compression: "br", use: [brotliEncoder] });
 * ```
 */
export const brotliEncoder: Codec = { provides: { brotliEncoder: encodeBrotli } };

/**
 * Reads the Deflate64 entries of a ZIP, which Windows writes for large files.
 *
 * @example
 * ```ts
 * await zipExtract(await zipCreate({ "a.txt": "A" }), { use: [deflate64Decoder] });
 * ```
 */
export const deflate64Decoder: Codec = { provides: { deflate64Decoder: inflate64 } };

/**
 * Reads and writes the encrypted entries of a ZIP.
 *
 * @example
 * ```ts
 * await zipCreate({ "a.txt": "A" }, { password: "sésame", use: [zipPasswords] });
 * ```
 */
export const zipPasswords: Codec = {
  provides: { decryptEntry, loadEncryptingWriter: async () => EncryptingWriter },
};

/**
 * Reads 7z archives, also encrypted ones. The rare methods bzip2, Zstandard and Deflate64 need their own codecs beside it.
 *
 * @example
 * ```ts
 * const unpack = (archive: Blob) => archiveExtract(archive, { use: [sevenZip] });
 * ```
 */
export const sevenZip: Codec = { provides: { openSevenZip } };

const fastInflater = { fromBytes: 0, load: loadFastInflater };

/**
 * Reads DEFLATE and gzip faster, where WebAssembly is allowed.
 *
 * @example
 * ```ts
 * await zipExtract(await zipCreate({ "a.txt": "A" }), { use: [fastInflate] });
 * ```
 */
export const fastInflate: Codec = { provides: { fastInflater } };

/**
 * Reads and writes DEFLATE and gzip faster, where WebAssembly is allowed.
 *
 * @example
 * ```ts
 * await zipCreate({ "a.txt": "A" }, { use: [fastDeflate] });
 * ```
 */
export const fastDeflate: Codec = {
  provides: { fastInflater, fastDeflater: { fromBytes: 0, load: loadFastDeflater } },
};
