/** The encoding that a byte order mark names. */
export function encodingFromMark(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  return a === 0 && b === 0 && c === 0xfe && d === 0xff ? "utf-32be" : undefined;
}

const SAMPLE_BYTES = 4096;

/**
 * Recognises UTF-16 without a byte order mark. Its ASCII and its alphabets below U+0900 have a high byte
 * from 0 to 8, and other encodings do not use those bytes. Chinese, Japanese and Indic text has them only
 * in its spaces and line ends, so a small share is enough once the bytes are known not to be UTF-8.
 */
export function detectUtf16(bytes: Uint8Array, minimumShare: number): string | undefined {
  const units = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  const [big, little] = [0, 1].map((high) => {
    let count = 0;
    for (let index = 0; index < units * 2; index += 2) {
      const unit = (bytes[index + high]! << 8) | bytes[index + 1 - high]!;
      if (unit < 9) return 0;
      if (unit < 0x900) count++;
    }
    return count;
  }) as [number, number];
  if (Math.max(big, little) <= Math.max(units * minimumShare, Math.min(big, little) * 2)) return undefined;
  return big > little ? "utf-16be" : "utf-16le";
}
