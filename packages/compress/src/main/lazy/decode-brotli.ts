import { lazily } from "./lazily.js";

export const decodeBrotli = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/brotli/decode-brotli.js")).decodeBrotli,
);
