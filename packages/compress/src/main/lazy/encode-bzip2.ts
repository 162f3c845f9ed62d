import { lazily } from "./lazily.js";

export const encodeBzip2 = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/bzip2/encode-bzip2.js")).encodeBzip2,
);
