import { openDecoder } from "#decoder";
import { invalidOption } from "../error/invalid-option.js";
import type { Decoder } from "./decoder.portable.js";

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
    return openDecoder(alias[label.toLowerCase() as keyof typeof alias] ?? label, fatal);
  } catch {
    throw invalidOption(option, label, 'the name of an encoding, such as "windows-1251" or "shift_jis"');
  }
}

/** Decodes bytes whole. Node 20 gets 0x80–0x9F of Windows-1252 right only in its streaming mode. */
export function decodeWhole(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.encoding === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}
