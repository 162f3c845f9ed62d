// What the main entry reads with. Each is loaded when an input needs it.

import type { FastEngine, Inflater } from "../codec/deflate/engine.js";
import type { Codec } from "../task/options.js";
import { lazily } from "./lazily.js";

export const decodeBzip2 = /* @__PURE__ */ lazily(
  async () => (await import("../codec/bzip2/decode-bzip2.js")).decodeBzip2,
);
export const decodeXz = /* @__PURE__ */ lazily(
  async () => (await import("../codec/xz/decode-xz.js")).decodeXz,
);
export const decodeZstd = /* @__PURE__ */ lazily(
  async () => (await import("../codec/zstd/decode-zstd.js")).decodeZstd,
);
export const decodeBrotli = /* @__PURE__ */ lazily(
  async () => (await import("../codec/brotli/decode-brotli.js")).decodeBrotli,
);

const fastInflater: FastEngine<Inflater> = {
  // With less work, loading the kernel takes longer than it saves.
  fromBytes: 131_072,
  // A chunk that a page cannot fetch costs only speed.
  load: () =>
    import("../codec/fast-deflate/fast-inflater.js").then(
      ({ loadFastInflater }) => loadFastInflater(),
      () => undefined,
    ),
};

export const fastInflating: Codec = { provides: { fastInflater } };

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
    zipLzmaDecoder: /* @__PURE__ */ lazily(
      async () => (await import("../codec/lzma/decode-lzma.js")).decodeZipLzma,
    ),
    deflate64Decoder: /* @__PURE__ */ lazily(
      async () => (await import("../codec/deflate/inflate64.js")).inflate64,
    ),
    decryptEntry: /* @__PURE__ */ lazily(
      async () => (await import("../archive/zip/read/decrypt-entry.js")).decryptEntry,
    ),
  },
};
