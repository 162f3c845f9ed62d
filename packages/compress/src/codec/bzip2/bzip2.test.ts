import { changed, expectBytes, join, noise, pieces, prose, text, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bz2Compress, bz2Decompress, gzipCompress } from "../../index.js";
import { sortSuffixes } from "./suffix-array.js";

const repetitive = fc
  .array(fc.tuple(fc.stringMatching(/^[abc]{1,5}$/), fc.oneof(fc.nat(5), fc.nat(600))), { maxLength: 6 })
  .map((parts) => parts.map(([unit, count]) => unit.repeat(count)).join(""));

test("suffixes come out in sorted order", () => {
  fc.assert(
    fc.property(fc.oneof(repetitive, fc.stringMatching(/^[ab]{1,200}$/, { size: "max" })), (input) => {
      fc.pre(input !== "");
      const order = new Int32Array(input.length);
      sortSuffixes(Int32Array.from(utf8(input)), 256, order);
      expect([...order]).toEqual(
        [...order.keys()].sort((a, b) => (input.slice(a) < input.slice(b) ? -1 : 1)),
      );
    }),
    { numRuns: 300 },
  );
});

test("any data survives, and the output does not depend on how the input is cut", async () => {
  const data = fc.oneof(repetitive.map(utf8), fc.uint8Array({ maxLength: 3000, size: "max" }));
  await fc.assert(
    fc.asyncProperty(data, fc.integer({ min: 1, max: 300 }), async (bytes, cut) => {
      const packed = await bz2Compress(bytes, { level: 1 });
      expectBytes(await bz2Compress(pieces(bytes, [cut]), { level: 1 }), packed);
      expectBytes(await bz2Decompress(pieces(packed, [cut])), bytes);
    }),
    { numRuns: 200 },
  );
});

test("a run across the end of a block survives", async () => {
  for (let length = 99_975; length < 99_984; length++) {
    const data = join(noise(length), new Uint8Array(300));
    expectBytes(await bz2Decompress(await bz2Compress(data, { level: 1 })), data);
  }
});

test("joined streams are all decoded; zero padding may follow, other bytes may not", async () => {
  const all = join(await bz2Compress("one "), await bz2Compress(""), await bz2Compress("two", { level: 1 }));
  expect(text(await bz2Decompress(join(all, new Uint8Array(9))))).toBe("one two");
  await expect(bz2Decompress(join(all, "junk"))).rejects.toEqual(sundryError("INVALID_INPUT", "other bytes"));
});

test("a flipped bit gives an error or the right content", async () => {
  const data = prose(200);
  const packed = await bz2Compress(data);
  for (let bit = 0; bit < packed.length * 8; bit++) {
    const result = await bz2Decompress(changed(packed, bit >> 3, 1 << (bit & 7))).catch((error) => error);
    if (result instanceof Error) expect(result).toEqual(sundryError(expect.any(String)));
    else expectBytes(result, data);
  }
});

test("level 0, another format and a bomb are refused", async () => {
  await expect(bz2Compress("", { level: 0 })).rejects.toEqual(sundryError("INVALID_OPTION", "1 to 9"));
  await expect(bz2Decompress(await gzipCompress(""))).rejects.toEqual(
    sundryError("INVALID_INPUT", "like gzip"),
  );
  await expect(
    bz2Decompress(await bz2Compress(new Uint8Array(5e6)), { maxOutputBytes: 1e5 }),
  ).rejects.toEqual(sundryError("LIMIT_EXCEEDED"));
});
