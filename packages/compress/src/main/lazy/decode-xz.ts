import { lazily } from "./lazily.js";

export const decodeXz = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/xz/decode-xz.js")).decodeXz,
);
