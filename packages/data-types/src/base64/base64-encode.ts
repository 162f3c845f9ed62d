import type { WarningOptions } from "@sundry/core";
import { asBytes, encodeUtf8 } from "@sundry/core/internal";
import { bytesToBase64 } from "../bytes/bytes-to-base64.js";
import { encodeJson } from "../format/json/encode-json.js";
import { checkOptions } from "../value/check-options.js";
import { expectArgument } from "../value/expect-argument.js";

export interface Base64EncodeOptions extends WarningOptions {
  /** Writes the value as JSON first, so that `base64Decode` gives it back. Default: true. */
  readonly wrapRawData?: boolean | undefined;
}

/**
 * Encodes a value as Base64, by default as its JSON. Text is written as UTF-8. Bytes are always taken as they
 * are; `base64DecodeBytes` gives them back.
 *
 * @throws `INVALID_INPUT` for what JSON cannot hold, or without `wrapRawData` for anything but text or bytes.
 * @example
 * ```ts
 * base64Encode("Hello, World!", { wrapRawData: false }); // => "SGVsbG8sIFdvcmxkIQ=="
 * ```
 */
export function base64Encode(data: unknown, options?: Base64EncodeOptions): string {
  const { wrapRawData = true } = checkOptions(options, () => ({ wrapRawData: "" }));
  const bytes = asBytes(data);
  if (bytes) return bytesToBase64(bytes);
  const text = wrapRawData ? encodeJson(data) : data;
  expectArgument(
    typeof text === "string" && !/\p{Cs}/u.test(text),
    "bytes or well-formed text, as wrapRawData is false",
  );
  return bytesToBase64(encodeUtf8(text));
}
