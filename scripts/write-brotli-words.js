// Writes the words of Brotli's dictionary (RFC 7932, appendix A) as a module. zlib supplies each word, as the
// output of a stream that refers to it.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync, deflateRawSync } from "node:zlib";

/** By the length of a word, how many bits its index has. */
export const INDEX_BITS = [
  0, 0, 0, 0, 10, 10, 11, 11, 10, 10, 10, 10, 10, 9, 9, 8, 7, 7, 8, 7, 7, 6, 6, 5, 5,
];

/** The first copy length of each code. */
const COPY_BASES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 18, 22, 30];

/**
 * A stream of one command, which copies one word of the dictionary.
 *
 * @param {number} length Of the word.
 * @param {number} id The word's index, and above it the number of a transform.
 * @param {number} outputBytes The length of the word after its transform.
 */
export function referToWord(length, id, outputBytes) {
  /** @type {number[]} */
  const bits = [];
  /** @type {(value: number, count: number) => void} */
  const write = (value, count) => {
    for (let bit = 0; bit < count; bit++) bits.push((value >> bit) & 1);
  };
  // A window of 64 KiB, and a last meta-block with one block type and one prefix code of each kind.
  write(0b00010, 5);
  write(outputBytes - 1, 16);
  write(0, 13);
  const copyCode = COPY_BASES.findLastIndex((base) => base <= length);
  const distanceBits = 30 - Math.clz32(id + 4);
  // The prefix codes of literals, commands and distances, with one symbol each.
  write(1, 4 + 8);
  write(1 | (((copyCode < 8 ? 128 : 184) + copyCode) << 4), 4 + 10);
  write(1 | ((14 + 2 * distanceBits + (((id + 4) >> distanceBits) & 1)) << 4), 4 + 6);
  write(length - Number(COPY_BASES[copyCode]), Math.max(0, (copyCode >> 1) - 3));
  write(id + 4, distanceBits);
  return Uint8Array.from({ length: Math.ceil(bits.length / 8) }, (_, at) =>
    bits.slice(8 * at, 8 * at + 8).reduce((byte, bit, place) => byte | (bit << place), 0),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const words = INDEX_BITS.flatMap((bits, length) =>
    Array.from({ length: bits && 1 << bits }, (_, id) =>
      brotliDecompressSync(referToWord(length, id, length)),
    ),
  );
  writeFileSync(
    new URL("../packages/compress/src/codec/brotli/words.ts", import.meta.url),
    `// RFC 7932, appendix A. scripts/write-brotli-words.js writes this file.

/** By the length of a word, how many bits its index has. */
export const INDEX_BITS = [${INDEX_BITS.join(", ")}];

/** All words, the shortest first, as DEFLATE in Base64. */
export const DEFLATED_WORDS: string =
  "${deflateRawSync(Buffer.concat(words), { level: 9, memLevel: 6 }).toString("base64")}";
`,
  );
}
