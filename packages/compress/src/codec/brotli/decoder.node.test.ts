// Our own decoder, held against zlib.
import { readFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, constants, crc32, createBrotliCompress } from "node:zlib";
import { changed, expectBytes, join, noise, patchwork, pieces, prose, text } from "@test/bytes";
import { expect, test } from "vitest";
import { INDEX_BITS, referToWord } from "../../../../../scripts/write-brotli-words.js";
import { ByteReader } from "../../bytes/byte-reader.js";
import { collect } from "../../bytes/concat.js";
import { contextTable, MODE_SIZE } from "./contexts.js";
import { decompress } from "./decoder.portable.js";
import { MAX_WORD_BYTES, writeWord } from "./dictionary.js";

const readerOf = (bytes, sizes = [65_536]) => new ByteReader(pieces(bytes, sizes), { label: "the data" });
const decode = (bytes, sizes) => collect(decompress(readerOf(bytes, sizes)));

function encode(data, settings) {
  const params = Object.entries(settings).map(([name, value]) => [constants[`BROTLI_PARAM_${name}`], value]);
  return new Uint8Array(brotliCompressSync(data, { params: Object.fromEntries(params) }));
}

const english = readFileSync(new URL("../../../../../LICENSE", import.meta.url));
const mixed = join(english, patchwork(250_000), english, prose(40_000));

test.each([
  ...Array.from({ length: 12 }, (_, QUALITY) => ({ QUALITY })),
  ...[10, 15, 16, 17, 18, 24].map((LGWIN) => ({ QUALITY: 9, LGWIN })),
  { QUALITY: 10, MODE: constants.BROTLI_MODE_FONT },
  { QUALITY: 6, NPOSTFIX: 3, NDIRECT: 120 },
])("reads zlib's %o", async (settings) => {
  expectBytes(await decode(encode(mixed, settings)), mixed);
});

test("reads short input that comes byte by byte, and leaves what follows it", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const data = join(patchwork(Math.round(1.18 ** seed), seed), english.subarray(0, 9 * seed));
    const reader = readerOf(join(encode(data, { QUALITY: seed % 12 }), "rest"), seed % 5 ? [1] : [7, 1000]);
    expectBytes(await collect(decompress(reader)), data);
    expect(text(await reader.readUpTo(5))).toBe("rest");
  }
});

test("returns flushed output before it asks for more input", async () => {
  const engine = createBrotliCompress();
  engine.write(english);
  await new Promise((resolve) => engine.flush(resolve));
  const output = decompress(readerOf(engine.read()))[Symbol.asyncIterator]();
  expectBytes((await output.next()).value, english);
});

test("skips metadata", async () => {
  expect(text(await decode(Uint8Array.of(0x2c, 1, 7, 7, 7, 8, 0, 8, 0x48, 0x69, 3)))).toBe("Hi");
});

test.each([2, 11])("agrees with zlib on damaged streams of level %i", async (QUALITY) => {
  const packed = encode(join(english, patchwork(1500, 3)), { QUALITY });
  for (const [at, mask] of noise(packed.length).entries()) {
    const damaged = changed(packed, at, mask);
    let expected: Uint8Array;
    try {
      expected = brotliDecompressSync(damaged);
    } catch {
      await expect(decode(damaged)).rejects.toHaveProperty("name", "SundryError");
      continue;
    }
    expectBytes(await decode(damaged), expected);
  }
});

function wordOf(length, id) {
  const word = new Uint8Array(MAX_WORD_BYTES);
  return word.subarray(0, writeWord(length, id, word));
}

test("the dictionary and the UTF-8 contexts have the checksums that the RFC states", () => {
  const words = INDEX_BITS.flatMap((bits, length) =>
    Array.from({ length: bits && 1 << bits }, (_, id) => wordOf(length, id)),
  );
  const contexts = (start) => contextTable().subarray(2 * MODE_SIZE + start, 2 * MODE_SIZE + start + 256);
  expect([Buffer.concat(words), contexts(0), contexts(256)].map((bytes) => crc32(bytes))).toEqual([
    0x5136cb04, 0x8e91efb7, 0xd01a32f4,
  ]);
});

test("every transform changes words as zlib does", () => {
  for (const [length, bits] of [...INDEX_BITS.entries()].slice(4)) {
    // The last words of each length are not in ASCII.
    for (const index of [0, 7 << (bits - 3), (1 << bits) - 1]) {
      for (let transform = 0; transform < 121; transform++) {
        const id = (transform << bits) | index;
        const word = wordOf(length, id);
        if (word.length > 0) expectBytes(word, brotliDecompressSync(referToWord(length, id, word.length)));
        else expect(length).toBeLessThan(10);
      }
    }
  }
});
