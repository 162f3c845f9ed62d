// What the main entry writes with. Each is loaded when a call needs it. The `import()` calls are in `lazy/`, in files
// apart, since webpack writes a chunk for each one in a file that it uses.

import type { Codec } from "../task/options.js";
import { encodeBrotli } from "./lazy/encode-brotli.js";
import { encodeBzip2 } from "./lazy/encode-bzip2.js";
import { encodeXz } from "./lazy/encode-xz.js";
import { encodeZstd } from "./lazy/encode-zstd.js";
import { loadEncryptingWriter } from "./lazy/encrypting-writer.js";
import { fastDeflater } from "./lazy/fast-deflater.js";

export const encoders: Codec = {
  provides: {
    fastDeflater,
    bzip2Encoder: encodeBzip2,
    xzEncoder: encodeXz,
    zstdEncoder: encodeZstd,
    brotliEncoder: encodeBrotli,
  },
};

export const zipWriting: Codec = {
  provides: {
    fastDeflater,
    loadEncryptingWriter,
  },
};
