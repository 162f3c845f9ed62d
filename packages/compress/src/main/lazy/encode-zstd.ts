import { lazily } from "./lazily.js";

export const encodeZstd = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/zstd/encode-zstd.js")).encodeZstd,
);
