export type { Diagnostic } from "./error/diagnostic.js";
export { isSundryError } from "./error/is-sundry-error.js";
export type { Reason } from "./error/reason.js";
export { SundryError, type SundryErrorCode, type SundryErrorDetails } from "./error/sundry-error.js";
export { filePath } from "./input/file-path.js";
export type { ArchiveInput, BinaryInput, TextInput } from "./input/types.js";
export type { WarningOptions } from "./options/warn.js";
export { type DecodedText, type DecodeTextOptions, decodeText } from "./text/decode-text.js";
