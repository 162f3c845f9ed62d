// Plumbing for the other Sundry packages. It is not public API and may change in any release.
export { describeValue, quote } from "./error/describe-value.js";
export { advised, advisedInBrackets, located, type Wording } from "./error/diagnostic.js";
export { invalidArgument } from "./error/invalid-argument.js";
export { invalidOption, optionsObject } from "./error/invalid-option.js";
export { describeCause, ioError } from "./error/io-error.js";
export { wordedError } from "./error/sundry-error.js";
export { unicodeEscape } from "./escape/unicode-escape.js";
export { hostProcess, needsNode } from "./host/host.js";
export { sleep } from "./host/sleep.js";
export { asBytes } from "./input/as-bytes.js";
export { closePieces, holdingStream, holdStream, readPieces } from "./input/hold-stream.js";
export { iterateStream } from "./input/iterate-stream.js";
export { fromRanges, openBytes, openInput } from "./input/open-input.js";
export { CHUNK_SIZE, rangeChunks } from "./input/range-chunks.js";
export type { OpenedInput, RangeSource } from "./input/types.js";
export { limitExceeded, resolveLimit } from "./limit/limit.js";
export { type OptionNames, optionChecker } from "./options/option-checker.js";
export { hasListener, warn, warnOfMistake } from "./options/warn.js";
export {
  expectSchema,
  runSchema,
  type SchemaIssue,
  type StandardIssue,
  type StandardSchema,
} from "./schema/standard-schema.js";
export { findDamage, utf8Evidence } from "./text/bad-bytes.js";
export { createDecoder, decodeWhole } from "./text/create-decoder.js";
export { textOptionNames, toText } from "./text/decode-text.js";
export { decodeTextStream } from "./text/decode-text-stream.js";
export { warnOfFileName } from "./text/file-name.js";
export { graphemes } from "./text/graphemes.js";
export { pastEscapes } from "./text/past-escapes.js";
export { loadText, readText } from "./text/read-text.js";
export { encodeUtf8, utf8Decoder } from "./text/utf8.js";
export { isRecord } from "./value/is-record.js";
export { isDate, isError, isMap, isPromise, isSet, isUrl } from "./value/kinds.js";
export { looksSecret } from "./value/looks-secret.js";
export { setOwn } from "./value/set-own.js";
export { tagOf } from "./value/tag-of.js";
