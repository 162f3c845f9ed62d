import { CHUNK_SIZE } from "../input/range-chunks.js";
import { createDecoder, decodeWhole } from "./create-decoder.js";
import {
  type DecodeTextOptions,
  notEncodedAs,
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

/** Decodes a block, or gives `undefined` when it does not fit the encoding. */
type DecodeBlock = (block: Uint8Array, isLast: boolean) => string | undefined;

function decoderOf(decoder: Decoder, isStreaming: boolean): DecodeBlock {
  return (block, isLast) => {
    try {
      return isStreaming
        ? decoder.decode(block, { stream: true }) + (isLast ? decoder.decode() : "")
        : decoder.decode(block);
    } catch {
      return undefined;
    }
  };
}

/** UTF-8, or Windows-1252 when the first bytes that are not ASCII are not UTF-8 and the text looks Western. */
function guessingDecoder(onGuess: (encoding: string) => void): DecodeBlock {
  const utf8 = decoderOf(utf8Decoder(), false);
  const looksWestern = westernJudge();
  let found: "ascii" | "utf-8" | "western" = "ascii";
  return (block, isLast) => {
    if (found !== "western") {
      const text = utf8(block, isLast);
      if (text !== undefined && text.length < block.length) found = "utf-8";
      if (text !== undefined || found === "utf-8") return text;
    }
    const text = decodeWhole(createDecoder("windows-1252"), block);
    if (!looksWestern(text)) return undefined;
    if (found === "ascii") onGuess("windows-1252");
    found = "western";
    return text;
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
  const onGuess = (encoding: string) => warnOfEncoding(options, encoding);
  let decode: DecodeBlock | undefined;
  let label: string | undefined;
  let lines = 0;
  for await (const [block, isLast] of blocksOf(chunks)) {
    if (!decode && isLast) return yield toText(block, options).text;
    if (!decode) {
      const stated = statedEncoding(block, options.encoding);
      label = stated ?? detectUtf16(block, 0.02);
      if (label && !stated) onGuess(label);
      decode = label ? decoderOf(createDecoder(label), true) : guessingDecoder(onGuess);
    }
    const text = decode(block, isLast);
    if (text === undefined)
      throw notEncodedAs(block, label ?? "utf-8", label ? undefined : likelyEncodings(block), lines);
    lines += countLineFeeds(text);
    yield text;
  }
}
