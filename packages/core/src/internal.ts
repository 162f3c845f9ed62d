// Plumbing for the other Sundry packages. It is not public API and may change in any release.
export { describeValue, quote } from "./error/describe-value.js";
export { invalidOption, optionsObject } from "./error/invalid-option.js";
export { ioError } from "./error/io-error.js";
export { unicodeEscape } from "./escape/unicode-escape.js";
export { asBytes } from "./input/as-bytes.js";
export { holdStream } from "./input/hold-stream.js";
export { openBytes, openInput } from "./input/open-input.js";
export { CHUNK_SIZE, rangeChunks } from "./input/range-chunks.js";
export type { OpenedInput, RangeSource } from "./input/types.js";
export { limitExceeded, resolveLimit } from "./limit/limit.js";
export { createDecoder, decodeWhole } from "./text/create-decoder.js";
export { decodeTextStream } from "./text/decode-text-stream.js";
export { characterWidth, displayWidth } from "./text/display-width.js";
export { graphemes } from "./text/graphemes.js";
export { loadText, readText } from "./text/read-text.js";
export { isRecord } from "./value/is-record.js";
export { setOwn } from "./value/set-own.js";
export { tagOf } from "./value/tag-of.js";
