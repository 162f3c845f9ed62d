// Seeded inputs for tests of DEFLATE engines.
import { join, noise, prose } from "./bytes.js";

/** Returns a function that gives a whole number below its argument. */
export function numbersFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit;
  };
}

/** A size up to 2 to the power of `bits`, where small sizes are as likely as large ones. */
export const randomSize = (below, bits) => below(1 << below(bits + 1));

/** Content that mixes text, noise, runs, skewed alphabets and a slice of `sample`. */
export function randomContent(below, bits, sample) {
  const makers = [
    (length, seed) => prose(length, seed),
    (length, seed) => noise(length, seed),
    (length, seed) => noise(length, seed).map((byte) => byte % (2 + (seed % 20))),
    (length, seed) => {
      const period = noise(1 + randomSize(below, 16), seed);
      return new Uint8Array(length).map((_, index) => period[index % period.length]);
    },
    // Each byte value is half as common as the one before, which needs the longest codes.
    (length) => new Uint8Array(length).map(() => Math.clz32(below(2 ** 32)) * 8 + below(2)),
    (length) => sample.subarray(below(sample.length)).subarray(0, length),
  ];
  const parts = Array.from({ length: 1 + below(4) }, () =>
    makers[below(makers.length)](randomSize(below, bits), below(1e9)),
  );
  return join(...parts);
}

/** The bytes cut short, or with a few of them changed, removed or added. Headers are hit most often. */
export function damaged(below, bytes) {
  let result = new Uint8Array(bytes);
  for (let changes = 1 + below(3); changes > 0 && result.length > 0; changes--) {
    const at = below(below(2) ? result.length : Math.min(result.length, 80));
    const kind = below(8);
    if (kind === 0) result = result.subarray(0, at);
    else if (kind === 1) result = join(result.subarray(0, at), result.subarray(at + 1 + below(4)));
    else if (kind === 2) result = join(result.subarray(0, at), noise(1 + below(4), at), result.subarray(at));
    else result[at] ^= kind === 3 ? below(256) : 1 << below(8);
  }
  return result;
}

/** Code lengths for `size` symbols, of which `used` has a code. The code is complete unless it has one symbol. */
function randomLengths(below, size, used) {
  const depths = used.length > 1 ? [1, 1] : [1];
  const isSkewed = below(2);
  while (depths.length < used.length) {
    const index = isSkewed && depths.at(-1) < 15 ? depths.length - 1 : below(depths.length);
    if (depths[index] < 15) depths.push(++depths[index]);
  }
  const lengths = new Array(size).fill(0);
  // In order, the longest codes go to the symbols with the most extra bits.
  const isInOrder = below(2);
  depths.sort((a, b) => a - b);
  for (const symbol of used) [lengths[symbol]] = depths.splice(isInOrder ? 0 : below(depths.length), 1);
  return lengths;
}

/** Each symbol's canonical code, as a string of bits. */
function codesOf(lengths) {
  const codes = [];
  for (let length = 1, code = 0; length <= 15; length++, code *= 2) {
    for (const [symbol, own] of lengths.entries())
      if (own === length) codes[symbol] = (code++).toString(2).padStart(length, "0");
  }
  return codes;
}

/**
 * Dynamic blocks that no usual encoder writes: codes of any shape, with one distance or none, and every length and
 * distance. Now and then a match reaches before the start.
 */
export function oddStream(below, blocks = 1 + below(4), mostTokens = 3000) {
  let bits = "";
  const put = (value, count) => {
    for (let bit = 0; bit < count; bit++) bits += (value >> bit) & 1;
  };
  const some = (size, odds) => Array.from({ length: size }, (_, symbol) => symbol).filter(() => !below(odds));
  const pick = (symbols) =>
    symbols.at(-1 - below((below(2) ? symbols.length : Math.min(4, symbols.length)) || 1));
  for (let written = 0; blocks-- > 0; ) {
    const literals = some(286, 1 + randomSize(below, 9)).filter((symbol) => symbol !== 256);
    const distances = some(30, 1 + randomSize(below, 6));
    const lengths = [randomLengths(below, 286, [...literals, 256]), randomLengths(below, 30, distances)];
    const [literalCodes, distanceCodes] = lengths.map(codesOf);
    put(blocks === 0 ? 5 : 4, 3);
    put(29 | (29 << 5) | (15 << 10), 14);
    // The code lengths 0 to 15 get four bits each, and the three repeats get no code.
    for (let index = 0; index < 19; index++) put(index < 3 ? 0 : 4, 3);
    for (const length of lengths.flat()) bits += length.toString(2).padStart(4, "0");
    for (let tokens = literals.length && below(mostTokens + 1); tokens > 0; tokens--) {
      const symbol = pick(literals);
      if (symbol < 256) {
        bits += literalCodes[symbol];
        written++;
        continue;
      }
      const distance = pick(distances);
      if (distance === undefined || (2 << (distance >> 1) > written && below(5000))) continue;
      const lengthBits = symbol === 285 ? 0 : Math.max(0, (symbol - 261) >> 2);
      bits += literalCodes[symbol];
      put(below(32), lengthBits);
      bits += distanceCodes[distance];
      put(below(8192), Math.max(0, (distance >> 1) - 1));
      written += lengthBits ? 4 << lengthBits : 3;
    }
    bits += literalCodes[256];
  }
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (let index = 0; index < bits.length; index++) bytes[index >> 3] |= bits[index] << (index & 7);
  return bytes;
}
