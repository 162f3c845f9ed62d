import { lazily } from "./lazily.js";

export const decodeZstd = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/zstd/decode-zstd.js")).decodeZstd,
);
