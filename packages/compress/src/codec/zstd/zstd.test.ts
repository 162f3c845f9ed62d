import { changed, expectBytes, join, noise, patchwork, pieces, prose, readAll, text } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { ByteReader } from "../../bytes/byte-reader.js";
import * as compress from "../../index.js";
import { readFrameHeader } from "./frames.js";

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

const littleEndian = (value, length) =>
  Uint8Array.from({ length }, (_, index) => Math.floor(value / 256 ** index) % 256);
const block = (type, size, content) => join(littleEndian(8 * size + 2 * type, 3), content);
const frameOf = (windowBits, ...blocks) =>
  join(Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowBits - 10) << 3), ...blocks, Uint8Array.of(1, 0, 0));

/** A block of one match, of `35 + extra` bytes. The bit that holds `extra` moves the offset off a byte's start. */
function matchBlock(offset, extra) {
  const offsetBits = Math.floor(Math.log2(offset + 3));
  const stream = littleEndian(2 * (offset + 3) + extra, ((offsetBits + 1) >> 3) + 1);
  return block(2, 6 + stream.length, join(Uint8Array.of(0, 1, 0x54, 0, offsetBits, 32), stream));
}

test("a match 101 MiB back is read", async () => {
  const start = noise(36);
  const runs = new Array(808).fill(block(1, 131_072, Uint8Array.of(7)));
  const offset = start.length + 101 * 2 ** 20;
  const output = await zstdDecompress(frameOf(27, block(0, 36, start), ...runs, matchBlock(offset, 1)));
  expectBytes(output.subarray(offset), start);
});

test("a match that starts before its frame is refused", async () => {
  const frame = (offset) => frameOf(17, block(0, 2, "ab"), matchBlock(offset, 0));
  expect(text(await zstdDecompress(frame(2)))).toBe(`${"ab".repeat(18)}a`);
  await expect(zstdDecompress(join(frame(2), frame(3)))).rejects.toEqual(
    sundryError("INVALID_INPUT", "dictionary"),
  );
});

describe("a frame that we write", () => {
  const headerOf = (packed) => readFrameHeader(new ByteReader(pieces(packed, [100]), { label: "" }));

  test.each([
    ["bytes", 1_048_576, (data) => data],
    ["bytes", 5_000_000, (data) => data],
    ["a Blob", 5_000_000, (data) => new Blob([data])],
    ["a stream", 4_194_304, (data) => pieces(data, [99_999])],
  ])("states the size of %s of %i", async (_, size, wrap) => {
    const data = patchwork(size);
    const packed = await zstdCompress(wrap(data));
    expect((await headerOf(packed)).contentBytes).toBe(size);
    expectBytes(await zstdDecompress(packed), data);
  });

  test("states no size for a longer stream", async () => {
    const data = patchwork(4_194_305);
    const packed = await zstdCompress(pieces(data, [99_999]));
    expect((await headerOf(packed)).contentBytes).toBeUndefined();
    expectBytes(await zstdDecompress(packed), data);
  });

  test("has a window that fits the input, with several calls at level 22 at once", async () => {
    const inputs = [1, 2, 3, 4].map((seed) => join(prose(20_000, seed), new Uint8Array(1_200_000 * seed)));
    const frames = await Promise.all(
      inputs.map((data, index) => zstdCompress(index < 2 ? data : pieces(data, [70_000]), { level: 22 })),
    );
    for (const [index, data] of inputs.entries())
      expectBytes(await zstdDecompress(frames[index], { maxWindowBytes: data.length }), data);
  });
});

test.each([0, 5, 3000, 300_000])("%i decoded bytes own their buffer", async (size) => {
  const output = await zstdDecompress(await zstdCompress(noise(size)));
  expect([output.constructor, output.buffer.byteLength]).toEqual([Uint8Array, size]);
});

test("a cut frame yields content before it fails", async () => {
  const packed = await zstdCompress(noise(1_000_000));
  const stream = compress.decompressStream(packed.subarray(0, -10));
  const output = stream.getReader();
  expectBytes((await output.read()).value.subarray(0, 100), noise(100));
  output.releaseLock();
  expect(await codeOf(readAll(stream))).toBe("TRUNCATED");
});
