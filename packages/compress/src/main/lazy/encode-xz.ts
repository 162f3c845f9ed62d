import { lazily } from "./lazily.js";

export const encodeXz = /* @__PURE__ */ lazily(
  async () => (await import("../../codec/xz/encode-xz.js")).encodeXz,
);
