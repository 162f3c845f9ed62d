import { isSundryError, type TextInput, type WarningOptions } from "@sundry/core";
import { advised, utf8Decoder, wordedError } from "@sundry/core/internal";
import { decodeJsonText } from "../format/json/decode-json.js";
import { checkOptions } from "../value/check-options.js";
import { base64DecodeBytes } from "./base64-decode-bytes.js";

export interface Base64DecodeOptions extends WarningOptions {
  /** Parses the decoded text as JSON, which undoes `wrapRawData`. Default: true. */
  readonly unwrapRawData?: boolean | undefined;
}

/**
 * Decodes Base64, by default to the value whose JSON it holds. It accepts what `base64DecodeBytes` does.
 *
 * @throws `INVALID_INPUT` when it is not Base64, or what it holds is not UTF-8 or not JSON.
 * @example
 * ```ts
 * base64Decode(base64Encode({ a: [1] })); // => { a: [1] }
 * base64Decode("SGk", { unwrapRawData: false }); // => "Hi"
 * ```
 */
export function base64Decode(source: TextInput, options: { readonly unwrapRawData: false }): string;
export function base64Decode(source: TextInput, options?: Base64DecodeOptions): unknown;
export function base64Decode(source: TextInput, options?: Base64DecodeOptions): unknown {
  const { unwrapRawData = true } = checkOptions(options, () => ({ unwrapRawData: "" }));
  const bytes = base64DecodeBytes(source);
  const decoder = utf8Decoder();
  try {
    const text = decoder.decode(bytes);
    return unwrapRawData ? decodeJsonText(text.replace(/^\ufeff/, "")) : text;
  } catch (cause) {
    if (isSundryError(cause, "LIMIT_EXCEEDED")) throw cause;
    const isText = isSundryError(cause);
    throw wordedError(
      "INVALID_INPUT",
      isText
        ? advised("The Base64 does not hold JSON.", "For text, pass { unwrapRawData: false }.")
        : advised("The Base64 does not hold UTF-8 text.", "Use base64DecodeBytes."),
      isText ? { reason: "syntax-error", option: "unwrapRawData", cause } : { reason: "not-text", cause },
    );
  }
}
