// What the main entry writes with. Each is loaded when a call needs it.

import type { Deflater, FastEngine } from "../codec/deflate/engine.js";
import type { Codec } from "../task/options.js";
import { lazily } from "./lazily.js";

export const encodeBzip2 = /* @__PURE__ */ lazily(
  async () => (await import("../codec/bzip2/encode-bzip2.js")).encodeBzip2,
);
export const encodeXz = /* @__PURE__ */ lazily(
  async () => (await import("../codec/xz/encode-xz.js")).encodeXz,
);
export const encodeZstd = /* @__PURE__ */ lazily(
  async () => (await import("../codec/zstd/encode-zstd.js")).encodeZstd,
);
export const encodeBrotli = /* @__PURE__ */ lazily(
  async () => (await import("../codec/brotli/encode-brotli.js")).encodeBrotli,
);

const fastDeflater: FastEngine<Deflater> = {
  // With less work, loading the kernel takes longer than it saves.
  fromBytes: 65_536,
  // A chunk that a page cannot fetch costs only speed.
  load: () =>
    import("../codec/fast-deflate/fast-deflater.js").then(
      ({ loadFastDeflater }) => loadFastDeflater(),
      () => undefined,
    ),
};

export const fastDeflating: Codec = { provides: { fastDeflater } };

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
    loadEncryptingWriter: async () =>
      (await import("../archive/zip/write/encrypting-writer.js")).EncryptingWriter,
  },
};
