import { type DecodedText, SundryError } from "@sundry/core";
import { createDecoder, decodeWhole, quote } from "@sundry/core/internal";

/** The bytes of each character of a legacy encoding, found by decoding every sequence of one or two. */
function charactersOf(encoding: string): Map<string, number[]> {
  const decoder = createDecoder(encoding, "encoding", false);
  const table = new Map<string, number[]>();
  function note(...bytes: number[]): boolean {
    const character = decodeWhole(decoder, Uint8Array.from(bytes));
    const isOne = [...character].length === 1 && character !== "\ufffd";
    if (isOne && !table.has(character)) table.set(character, bytes);
    return isOne;
  }
  for (let lead = 0; lead < 256; lead++)
    if (!note(lead)) for (let trail = 0x40; trail < 256; trail++) note(lead, trail);
  return table;
}

function encoderFor(encoding: string): (text: string) => Buffer {
  if (encoding === "utf-8") return (text) => Buffer.from(text);
  if (encoding === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  const table = charactersOf(encoding);
  const bytesOf = (character: string) => {
    if (table.has(character)) return table.get(character)!;
    throw new SundryError(
      "UNSUPPORTED",
      `The file is in ${encoding}, which cannot hold ${quote(character)}. Save it as UTF-8.`,
      { reason: "cannot-encode" },
    );
  };
  return (text) => Buffer.from([...text].flatMap(bytesOf));
}

/** Encodes `text` as the `old` bytes were, with their byte order mark if they had one. */
export function encodeLike(old: Uint8Array, decoded: DecodedText, text: string): Uint8Array {
  const encode = encoderFor(decoded.encoding);
  const again = encode(decoded.text);
  const mark = old.subarray(0, Math.max(0, old.length - again.length));
  if (!again.equals(old.subarray(mark.length)))
    throw new SundryError(
      "UNSUPPORTED",
      `Writing ${decoded.encoding} would change other bytes of the file. Save it as UTF-8.`,
      { reason: "cannot-encode" },
    );
  return Buffer.concat([mark, encode(text)]);
}
