export { decodeLzma2 } from "./decode-lzma2.js";
export { encodeLzma2 } from "./encode-lzma2.js";
