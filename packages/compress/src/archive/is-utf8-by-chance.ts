import { decodeWhole } from "@sundry/core/internal";

/** Text with a character of three bytes or more, or in one alphabet: Latin; Greek or Cyrillic; Hebrew or Arabic. */
const PLAUSIBLE = /[^\0-\u07ff]|^(?:[\0-\x7f\xc0-\u017e]*|[\0-\x7f\u0386-\u045f]*|[\0-\x7f\u05d0-\u06ff]*)$/;

/**
 * Tells whether a name that reads as the UTF-8 `text` is rather in the encoding that the caller gave. The pairs of
 * bytes in GBK and its kin are often valid UTF-8: 目录 reads as Ŀ¼.
 */
export function isUtf8ByChance(bytes: Uint8Array, text: string, decoder: TextDecoder): boolean {
  if (PLAUSIBLE.test(text)) return false;
  try {
    const other = decodeWhole(decoder, bytes.slice());
    return other.length === text.length && !other.includes("\ufffd");
  } catch {
    return false;
  }
}
