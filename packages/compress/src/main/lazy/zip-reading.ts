import { lazily } from "./lazily.js";

export const zipLzmaDecoder = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/lzma/decode-lzma.js")).decodeZipLzma,
);
export const deflate64Decoder = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/deflate/inflate64.js")).inflate64,
);
export const decryptEntry = /* @__PURE__ */ lazily(
  async () => (await import("../../archive/zip/read/decrypt-entry.js")).decryptEntry,
);
