import { changed, expectBytes, join, noise, pieces, prose, readAll, text } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import * as compress from "../../index.js";

const { brotliCompress, brotliDecompress, compressStream, decompress, zstdCompress, zstdDecompress } =
  compress;
const codeOf = (work) =>
  work.then(
    () => "none",
    (error) => compress.isSundryError(error) && error.code,
  );

describe.each([
  ["zst", zstdCompress, zstdDecompress],
  ["br", brotliCompress, brotliDecompress],
])("%s", (compression, encode, decode) => {
  test.each([0, 1, 31, 32, 77, 131_072, 1_300_000])(
    "%i bytes come back, however they are cut",
    async (size) => {
      const data = prose(size);
      const packed = await encode(data, { level: 2 });
      expectBytes(await readAll(compressStream(pieces(data, [70_001]), compression, { level: 2 })), packed);
      expectBytes(await decode(pieces(packed, [1, 4099])), data);
    },
  );

  test("two streams at once do not disturb each other", async () => {
    const inputs = [prose(1_500_000, 1), noise(1_200_000, 2)];
    const packed = await Promise.all(inputs.map((data) => encode(pieces(data, [50_000]), { level: 1 })));
    for (const [index, data] of (await Promise.all(packed.map((bytes) => decode(bytes)))).entries())
      expectBytes(data, inputs[index]);
  });

  test("every cut is TRUNCATED", async () => {
    const packed = await encode(prose(400));
    for (let length = 0; length < packed.length; length++)
      expect(await codeOf(decode(packed.subarray(0, length)))).toBe("TRUNCATED");
  });

  test("other bytes after the end need ignoreTrailing", async () => {
    const packed = join(await encode("Hi"), Uint8Array.of(1, 2, 3, 4, 5));
    await expect(decode(packed)).rejects.toEqual(sundryError("INVALID_INPUT", "ignoreTrailing"));
    expect(text(await decode(packed, { ignoreTrailing: true }))).toBe("Hi");
  });

  test("a small file that expands past the limit is refused early", async () => {
    const bomb = await encode(new Uint8Array(40e6), { level: 2 });
    let most = 0;
    const onProgress = ({ bytesWritten }) => {
      most = bytesWritten;
    };
    await expect(decode(bomb, { maxOutputBytes: 1e6, onProgress })).rejects.toEqual(
      sundryError("LIMIT_EXCEEDED", "maxOutputBytes"),
    );
    expect(most).toBeLessThan(3e6);
  });

  test("an abort stops it", async () => {
    const controller = new AbortController();
    const work = encode(prose(3e6), {
      level: 1,
      signal: controller.signal,
      onProgress: () => controller.abort("stop"),
    });
    await expect(work).rejects.toBe("stop");
  });

  test("wraps a TAR", async () => {
    const archive = await compress.tarCreate({ a: "A" }, { compression });
    expect((await compress.tarList(archive, { compression })).format).toBe(`tar.${compression}`);
  });

  test("names a wrong level and a wrong format", async () => {
    await expect(encode("", { level: 23 })).rejects.toEqual(sundryError("INVALID_OPTION", "level"));
    await expect(decode(await compress.gzipCompress("Hello"))).rejects.toEqual(
      sundryError("INVALID_INPUT", "gzip"),
    );
  });
});

test("no changed bit of Zstandard gives wrong content", async () => {
  const data = prose(700);
  const packed = await zstdCompress(data);
  for (let bit = 0; bit < 8 * packed.length; bit++) {
    const result = await zstdDecompress(changed(packed, bit >> 3, 1 << (bit & 7))).catch((error) => error);
    if (!compress.isSundryError(result)) expectBytes(result, data);
  }
});

test("joined and skippable frames are read, and told by their content", async () => {
  const skipped = Uint8Array.of(0x53, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 7, 7);
  expect(
    text(await decompress(join(skipped, await zstdCompress("a"), skipped, await zstdCompress("b")))),
  ).toBe("ab");
  expect(await compress.detectFormat(await compress.tarCreate({ a: "" }, { compression: "zst" }))).toBe(
    "tar.zst",
  );
});

test("a large window is refused before it is made, unless the limit is raised", async () => {
  const frame = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 18 << 3, 9, 0, 0, 0x61);
  await expect(zstdDecompress(frame)).rejects.toEqual(sundryError("LIMIT_EXCEEDED", "maxWindowBytes"));
  expect(text(await zstdDecompress(frame, { maxWindowBytes: 2 ** 28 }))).toBe("a");
});
