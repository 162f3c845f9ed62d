export { decodeLzma2 } from "./decode-lzma2.js";
export { encodeLzma2 } from "./encode-lzma2.js";

/** Whether the encoder works on other threads, so that several can run at once. */
export const runsBesideCaller = async () => false;
