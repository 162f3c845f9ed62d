import { lazily } from "./lazily.js";

export const encodeBrotli = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/brotli/encode-brotli.js")).encodeBrotli,
);
