import { CHUNK_SIZE } from "../input/range-chunks.js";
import {
  type Damage,
  damagedText,
  damageIn,
  findDamage,
  isDamagedUtf8,
  unknownEncoding,
  warnOfReplacement,
} from "./bad-bytes.js";
import { createDecoder, decodeWhole } from "./create-decoder.js";
import {
  type DecodeTextOptions,
  guessWestern,
  replacesBytes,
  statedEncoding,
  toText,
  warnOfEncoding,
} from "./decode-text.js";
import type { Decoder } from "./decoder.portable.js";
import { detectUtf16 } from "./detect-unicode.js";
import { likelyEncodings } from "./likely-encodings.js";
import { westernJudge } from "./looks-western.js";
import { utf8Decoder } from "./utf8.js";

/** How many bytes at the end may be the start of a UTF-8 character that goes on in the next block. */
function unfinishedBytes(block: Uint8Array): number {
  const lead = block.subarray(-3).findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  return lead >= 0 && block.at(lead - 3)! >= 0xc0 ? 3 - lead : 0;
}

/** Cuts bytes into blocks, so that no result depends on how they arrived. Each is valid until the next. */
async function* blocksOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<[Uint8Array, isLast: boolean]> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  let length = 0;
  for await (let chunk of chunks) {
    while (length + chunk.length > CHUNK_SIZE) {
      buffer.set(chunk.subarray(0, CHUNK_SIZE - length), length);
      chunk = chunk.subarray(CHUNK_SIZE - length);
      length = unfinishedBytes(buffer);
      yield [buffer.subarray(0, CHUNK_SIZE - length), false];
      buffer.copyWithin(0, CHUNK_SIZE - length);
    }
    buffer.set(chunk, length);
    length += chunk.length;
  }
  yield [buffer.subarray(0, length), true];
}

/** Decodes a block. `linesBefore` is for the messages. */
type DecodeBlock = (block: Uint8Array, isLast: boolean, linesBefore: number) => string;

/** Returns the text of a block that has bad bytes, or throws. */
type OnDamage = (damage: Damage, isDetected: boolean) => string;

function statedDecoder(label: string, replaces: boolean, onDamage: OnDamage): DecodeBlock {
  // Only a strict decoder tells a bad byte from a U+FFFD that is really there. Its first fault ends its use.
  let strict: Decoder | undefined = createDecoder(label);
  const lenient = replaces ? createDecoder(label, "encoding", false) : undefined;
  return (block, isLast, linesBefore) => {
    const decode = (decoder?: Decoder) =>
      decoder ? decoder.decode(block, { stream: true }) + (isLast ? decoder.decode() : "") : "";
    const replaced = decode(lenient);
    try {
      return strict ? decode(strict) : replaced;
    } catch {
      strict = undefined;
      return onDamage(
        lenient ? damageIn(replaced, lenient.encoding, linesBefore) : findDamage(block, label, linesBefore),
        false,
      );
    }
  };
}

/** UTF-8, or Windows-1252 when the first bytes that are not ASCII are not UTF-8 and the text looks Western. */
function guessingDecoder(options: DecodeTextOptions, onDamage: OnDamage): DecodeBlock {
  const utf8 = utf8Decoder();
  const looksWestern = westernJudge();
  let isUtf8 = false;
  /** The bytes that led to the guess of Windows-1252. */
  let guessedFrom: Damage | undefined;
  return (block, _, linesBefore) => {
    if (guessedFrom) {
      const text = decodeWhole(createDecoder("windows-1252"), block);
      if (looksWestern(text)) return text;
      const damage = findDamage(block, "utf-8", linesBefore);
      // The guess was wrong, and the text before this block has been given out already.
      throw isDamagedUtf8(damage)
        ? damagedText(guessedFrom, true)
        : unknownEncoding(damage, likelyEncodings(block));
    }
    try {
      const text = utf8.decode(block);
      isUtf8 ||= text.length < block.length;
      return text;
    } catch {
      const damage = findDamage(block, "utf-8", linesBefore);
      const western = isUtf8 ? undefined : guessWestern(block, damage, replacesBytes(options), looksWestern);
      if (western === undefined) {
        isUtf8 ||= isDamagedUtf8(damage);
        return onDamage(damage, true);
      }
      guessedFrom = damage;
      warnOfEncoding(options, "windows-1252");
      return western;
    }
  };
}

function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** `decodeText` piece by piece, in bounded memory. */
export async function* decodeTextStream(
  chunks: AsyncIterable<Uint8Array>,
  options: DecodeTextOptions,
): AsyncGenerator<string> {
  const replaces = replacesBytes(options);
  let hasWarned = false;
  function onDamage(damage: Damage, isDetected: boolean): string {
    if (!replaces) throw damagedText(damage, isDetected);
    if (!hasWarned) warnOfReplacement(options, damage);
    hasWarned = true;
    return damage.text;
  }
  let decode: DecodeBlock | undefined;
  let lines = 0;
  for await (const [block, isLast] of blocksOf(chunks)) {
    if (!decode && isLast) return yield toText(block, options).text;
    if (!decode) {
      const stated = statedEncoding(block, options.encoding);
      const label = stated ?? detectUtf16(block, 0.02);
      if (label && !stated) warnOfEncoding(options, label);
      decode = label ? statedDecoder(label, replaces, onDamage) : guessingDecoder(options, onDamage);
    }
    const text = decode(block, isLast, lines);
    lines += countLineFeeds(text);
    yield text;
  }
}
