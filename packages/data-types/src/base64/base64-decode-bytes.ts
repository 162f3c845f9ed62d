import { SundryError, type TextInput } from "@sundry/core";
import { readText } from "@sundry/core/internal";
import { base64ToBytes } from "../bytes/base64-to-bytes.js";

/**
 * Decodes Base64 to bytes. It accepts the URL-safe alphabet, line breaks and missing padding.
 *
 * @throws `INVALID_INPUT` for any other character, or a length that Base64 cannot have.
 * @example
 * ```ts
 * base64DecodeBytes("-_8"); // => new Uint8Array([251, 255])
 * ```
 */
export function base64DecodeBytes(source: TextInput): Uint8Array<ArrayBuffer> {
  const { text } = readText(source);
  const bytes = base64ToBytes(text);
  if (bytes) return bytes;
  const offset = text.search(/[^\w+/= \t\r\n-]/);
  if (offset < 0)
    throw new SundryError("INVALID_INPUT", "Cannot read Base64: its length or padding is wrong.", {
      reason: "syntax-error",
    });
  throw new SundryError(
    "INVALID_INPUT",
    `Cannot read Base64: character ${offset + 1} is not in its alphabet.`,
    { reason: "syntax-error", offset },
  );
}
