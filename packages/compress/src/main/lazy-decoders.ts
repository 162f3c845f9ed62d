// What the main entry reads with. Each is loaded when an input needs it. The `import()` calls are in `lazy/`, in files
// apart, since webpack writes a chunk for each one in a file that it uses.

import type { Codec } from "../task/options.js";
import { decodeBrotli } from "./lazy/decode-brotli.js";
import { decodeBzip2 } from "./lazy/decode-bzip2.js";
import { decodeXz } from "./lazy/decode-xz.js";
import { decodeZstd } from "./lazy/decode-zstd.js";
import { fastInflater } from "./lazy/fast-inflater.js";
import { openSevenZip } from "./lazy/open-seven-zip.js";
import { decryptEntry, deflate64Decoder, zipLzmaDecoder } from "./lazy/zip-reading.js";

export const decoders: Codec = {
  provides: {
    fastInflater,
    bzip2Decoder: decodeBzip2,
    xzDecoder: decodeXz,
    zstdDecoder: decodeZstd,
    brotliDecoder: decodeBrotli,
  },
};

export const zipReading: Codec = {
  provides: {
    fastInflater,
    bzip2Decoder: decodeBzip2,
    xzDecoder: decodeXz,
    zstdDecoder: decodeZstd,
    zipLzmaDecoder,
    deflate64Decoder,
    decryptEntry,
  },
};

export const sevenZipReading: Codec = { provides: { openSevenZip } };
