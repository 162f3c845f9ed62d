import { openDecoder } from "#decoder";
import { describeValue } from "../error/describe-value.js";
import { invalidOption } from "../error/invalid-option.js";
import { SundryError } from "../error/sundry-error.js";
import type { Decoder } from "./decoder.portable.js";
import { dosDecoder } from "./dos-decoder.js";

/** The usual labels of the Encoding Standard. */
const STANDARD =
  /^(?:utf-?(?:8|16[lb]e)|(?:windows-|cp)125[0-8]|windows-874|iso-8859-(?:[2-9]|1[03-6]?)|latin-?1|s(?:hift[_-])?jis|euc-(?:jp|kr)|iso-2022-jp|gb(?:k|2312|18030)|big5|koi8-[ru]|ibm866|macintosh|cp9(?:3[26]|49))$/i;

/** A decoder for an encoding that the user named in `option`. It throws on bytes that do not fit. */
export function createDecoder(label: string, option = "encoding", fatal = true): Decoder {
  try {
    // Python's and iconv's spellings of common labels: `utf16le`, `latin-1`, `cp932`, `cp936`.
    const alias = {
      utf16le: "utf-16le",
      utf16be: "utf-16be",
      "latin-1": "latin1",
      cp932: "sjis",
      cp936: "gbk",
      cp949: "euc-kr",
    };
    return dosDecoder(label) ?? openDecoder(alias[label.toLowerCase() as keyof typeof alias] ?? label, fatal);
  } catch (cause) {
    if (!globalThis.TextDecoder || STANDARD.test(label))
      throw new SundryError("UNSUPPORTED", `This runtime has no TextDecoder for ${describeValue(label)}.`, {
        reason: "missing-runtime-feature",
        cause,
      });
    throw invalidOption(option, label, 'the name of an encoding, such as "windows-1251" or "shift_jis"');
  }
}

/** Decodes bytes whole. Node 20 gets 0x80–0x9F of Windows-1252 right only in its streaming mode. */
export function decodeWhole(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.encoding === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}
