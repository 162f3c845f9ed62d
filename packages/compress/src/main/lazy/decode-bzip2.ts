import { lazily } from "./lazily.js";

export const decodeBzip2 = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/bzip2/decode-bzip2.js")).decodeBzip2,
);
