// RFC 7932, section 8.
import { inflateSync } from "fflate";
import { encodeUtf8 } from "../../bytes/utf8.js";
import { listTransforms, OMIT_FIRST, OMIT_LAST, UPPERCASE_ALL, UPPERCASE_FIRST } from "./transforms.js";
import { DEFLATED_WORDS, INDEX_BITS } from "./words.js";

function unpack() {
  const text = atob(DEFLATED_WORDS);
  const bytes = inflateSync(new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)));
  let end = 0;
  return {
    wordsByLength: INDEX_BITS.map((bits, length) => {
      const start = end;
      end += bits && length << bits;
      return bytes.subarray(start, end);
    }),
    transforms: listTransforms().map(([prefix, change, suffix]) => ({
      prefix: encodeUtf8(prefix),
      change,
      suffix: encodeUtf8(suffix),
    })),
  };
}

let dictionary: ReturnType<typeof unpack> | undefined;

/** The format's own idea of upper case, for the UTF-8 character at `at`. Returns where the next one starts. */
function uppercase(bytes: Uint8Array, at: number): number {
  const first = bytes[at]!;
  if (first >= 0xe0) bytes[at + 2]! ^= 5;
  else if (first >= 0xc0) bytes[at + 1]! ^= 32;
  else if (first >= 0x61 && first <= 0x7a) bytes[at]! ^= 32;
  return at + (first >= 0xe0 ? 3 : first >= 0xc0 ? 2 : 1);
}

/** More than a word with its prefix and suffix. */
export const MAX_WORD_BYTES = 40;

/** Writes the word that a reference names to the start of `output`. Returns its length, or -1 if there is none. */
export function writeWord(length: number, id: number, output: Uint8Array): number {
  dictionary ??= unpack();
  const bits = INDEX_BITS[length];
  const transform = bits && dictionary.transforms[id >> bits];
  if (!transform) return -1;
  const { prefix, change, suffix } = transform;
  const words = dictionary.wordsByLength[length]!;
  let from = (id & ((1 << bits) - 1)) * length;
  let to = from + length;
  if (change > OMIT_LAST) to -= change - OMIT_LAST;
  else if (change > OMIT_FIRST) from += change - OMIT_FIRST;

  let end = 0;
  for (const byte of prefix) output[end++] = byte;
  while (from < to) output[end++] = words[from++]!;
  if (change === UPPERCASE_FIRST) uppercase(output, prefix.length);
  if (change === UPPERCASE_ALL) for (let at = prefix.length; at < end; ) at = uppercase(output, at);
  for (const byte of suffix) output[end++] = byte;
  return end;
}
