import { changed, expectBytes, join, noise, pieces, prose, readAll } from "@test/bytes";
import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compressStream, lzmaCompress, xzCompress, xzDecompress } from "../../index.js";

/** Input made of runs, noise and copies of what came before with one byte changed. */
const repetitive = fc.array(fc.tuple(fc.nat(2), fc.nat(600), fc.nat(9999)), { maxLength: 40 }).map((steps) =>
  steps.reduce((data, [kind, length, seed]) => {
    const from = seed % (data.length || 1);
    const copy = changed(data.subarray(from, from + length), seed % 7);
    return join(data, [new Uint8Array(length).fill(seed), noise(length >> 3, seed), copy][kind]);
  }, new Uint8Array(0)),
);

test("lzmaCompress is xzCompress", () => expect(lzmaCompress).toBe(xzCompress));

test("a round trip holds at any level and under any chunking", async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(repetitive, fc.nat(9), sizes, async (data, level, cuts) => {
      const packed = await xzCompress(pieces(data, cuts), { level });
      expectBytes(await xzDecompress(pieces(packed, cuts)), data);
    }),
  );
});

test("the output does not depend on how large input arrives", async () => {
  const data = prose(1_300_000);
  const streamed = await readAll(compressStream(pieces(data, [4099, 70_001]), "xz", { level: 0 }));
  expectBytes(streamed, await xzCompress(data, { level: 0 }));
  expectBytes(await xzDecompress(streamed), data);
});

test("what does not shrink hardly grows", async () => {
  expect((await xzCompress(noise(300_000))).length).toBeLessThan(300_100);
});

test("a changed byte or a cut is an error", async () => {
  await fc.assert(
    fc.asyncProperty(repetitive, fc.nat(), fc.integer({ min: 1, max: 255 }), async (data, at, mask) => {
      const packed = await xzCompress(data);
      for (const damaged of [
        changed(packed, at % packed.length, mask),
        packed.subarray(0, at % packed.length),
      ])
        await expect(xzDecompress(damaged)).rejects.toEqual(sundryError(expect.any(String)));
    }),
  );
});

test("an abort stops the encoder and the decoder midway", async () => {
  const data = join(prose(600_000), new Uint8Array(9e6));
  for (const [work, input] of [
    [xzCompress, data],
    [xzDecompress, await xzCompress(data, { level: 0 })],
  ]) {
    const controller = new AbortController();
    const onProgress = ({ bytesWritten }) => bytesWritten > 1000 && controller.abort("enough");
    await expect(work(input, { signal: controller.signal, onProgress })).rejects.toBe("enough");
  }
});

test("a bad level is refused", async () => {
  await expect(xzCompress("a", { level: 10 })).rejects.toEqual(sundryError("INVALID_OPTION", "level"));
});
