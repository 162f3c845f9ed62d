// Encoding Standard, 13.1: "EUC-KR" is code page 949, which Korean Windows writes. Node has only the older core of it.
import type { Decoder } from "./decoder.portable.js";

const [FIRST_SYLLABLE, LAST_SYLLABLE] = [0xac00, 0xd7a3];
const [FIRST_LEAD, FIRST_CORE, LAST_BYTE] = [0x81, 0xa1, 0xfe];
const REPLACEMENT = 0xfffd;

let table: Uint16Array | undefined;

/** The character of each pair of bytes, or 0. The syllables that the core lacks fill the pairs below it, in order. */
function buildTable(): Uint16Array {
  const characters = new Uint16Array(0x10000);
  const core = new TextDecoder("euc-kr");
  for (let lead = FIRST_CORE; lead <= LAST_BYTE; lead++) {
    for (let trail = FIRST_CORE; trail <= LAST_BYTE; trail++) {
      const text = core.decode(Uint8Array.of(lead, trail));
      if (/^[^\ue000-\uf8ff\ufffd]$/.test(text)) characters[(lead << 8) | trail] = text.charCodeAt(0);
    }
  }
  characters.set([0x20ac, 0xae], 0xa2e6);
  const taken = new Set(characters);
  let syllable = FIRST_SYLLABLE;
  for (let pair = FIRST_LEAD << 8; syllable <= LAST_SYLLABLE; pair++) {
    const trail = pair & 0xff;
    const isHigh = trail >= FIRST_LEAD && trail <= (pair >> 8 < FIRST_CORE ? LAST_BYTE : FIRST_CORE - 1);
    if (!isHigh && !/[A-Za-z]/.test(String.fromCharCode(trail))) continue;
    while (taken.has(syllable)) syllable++;
    if (syllable <= LAST_SYLLABLE) characters[pair] = syllable++;
  }
  return characters;
}

/** Gives U+FFFD for bytes that do not fit. */
export function koreanDecoder(): Decoder["decode"] {
  let lead = 0;
  return (bytes = new Uint8Array(0), options) => {
    table ??= buildTable();
    const output = Buffer.allocUnsafe(2 * (bytes.length + 1));
    let length = 0;
    const add = (unit: number) => {
      length = output.writeUInt16LE(unit, length);
    };
    for (const byte of bytes) {
      const character = lead && table[(lead << 8) | byte]!;
      if (lead) add(character || REPLACEMENT);
      if (byte < 0x80 && !character) add(byte);
      lead = lead || byte < 0x80 ? 0 : byte;
    }
    if (lead && !options?.stream) {
      add(REPLACEMENT);
      lead = 0;
    }
    return output.toString("utf16le", 0, length);
  };
}
