import { expectBytes, join, noise, pieces, prose, readAll, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { deflateSync, inflateSync } from "fflate";
import { afterEach, expect, test, vi } from "vitest";
import { crc32 } from "#crc32";
import { ByteReader } from "../../bytes/byte-reader.js";
import { loadFastDeflater } from "./fast-deflater.js";
import { loadFastInflater } from "./fast-inflater.js";
import { INFLATE_WASM } from "./inflate.built.js";
import { loadKernel } from "./kernel.js";

const inflater = await loadFastInflater();
const deflater = await loadFastDeflater();

const newTally = () => ({ size: 0, crc: 0 });
const tallyOf = (data) => ({ size: data.length, crc: crc32(data) });
const readerOf = (chunks) => new ByteReader(chunks, { label: "the data" });
const deflate = (data, level = 6, sizes = [Infinity], tally = newTally()) =>
  deflater.deflate(pieces(data, sizes), level, tally);
const inflate = (data, sizes = [Infinity]) => inflater.inflate(readerOf(pieces(data, sizes)), newTally());
const mixed = (seed) => join(prose(200_000, seed), noise(70_000, seed), new Uint8Array(300_000), prose(999));

/** Two letters at random, so that every position has thousands of matches to try. */
const slowToSearch = (length) => noise(length).map((byte) => 97 + (byte & 1));

afterEach(() => vi.restoreAllMocks());

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])(
  "level %i writes what fflate reads, and reads what it writes",
  async (level) => {
    const data = mixed(level);
    const tally = newTally();
    expectBytes(inflateSync(await readAll(deflate(data, level, [50_000], tally))), data);
    expect(tally).toEqual(tallyOf(data));
    const theirs = deflateSync(data, { level });
    expectBytes(await readAll(inflate(theirs, [1, 70_000, 13])), data);
    expectBytes(inflater.inflateWhole(theirs, data.length, tally.crc), data);
  },
);

test("every short length, and each around a segment's end, survives with the right CRC-32", async () => {
  const source = join(prose(400), noise(400), prose(270_000));
  const lengths = Array.from({ length: 1200 }, (_, length) => length);
  for (const edge of [32_768, 33_280, 65_535, 131_072, 262_144])
    lengths.push(edge - 1, edge, edge + 1, edge + 3);
  for (const length of lengths) {
    const data = source.subarray(0, length);
    const tally = newTally();
    const packed = await readAll(deflate(data, length % 10, undefined, tally));
    expect(tally).toEqual(tallyOf(data));
    expectBytes(inflater.inflateWhole(packed, length, tally.crc), data);
  }
});

test("the output depends neither on how the input is cut nor on earlier calls", async () => {
  for (const data of [prose(200), prose(100_000), mixed(1)]) {
    const first = await readAll(deflate(data));
    await readAll(deflate(join(data, data.subarray(7)), 9));
    expectBytes(await readAll(deflate(data, 6, [1, 4097, 131_072])), first);
    expectBytes(await deflater.deflateWhole(data, 6, newTally()), first);
  }
});

test("the same bytes are written on every platform", async () => {
  const checksums = [];
  for (const level of [1, 6, 9]) checksums.push(crc32(await readAll(deflate(mixed(1), level))));
  expect(checksums).toMatchInlineSnapshot(`
    [
      1300358567,
      1402434368,
      1402434368,
    ]
  `);
});

test("streams take turns with each other, with whole calls and with abandoned streams", async () => {
  const contents = [mixed(1), mixed(2), slowToSearch(140_000)];
  const packed = [];
  for (const data of contents) packed.push(await readAll(deflate(data, 9)));
  const small = prose(5000, 9);
  const streams = [
    ...contents.map((data) => deflate(data, 9)),
    ...packed.map((data) => inflate(data, [3000])),
  ];
  const outputs = streams.map(() => []);
  for (let isOpen = true; isOpen; ) {
    isOpen = false;
    for (const [index, stream] of streams.entries()) {
      const { done, value } = await stream.next();
      if (done) continue;
      isOpen = true;
      outputs[index].push(value);
      if (outputs[index].length % 3 === 0) await inflate(packed[0], [999]).next();
      if (outputs[index].length % 4 === 0) await deflate(contents[1], 1).next();
      if (outputs[index].length % 2 === 0)
        expectBytes(
          inflater.inflateWhole(deflater.deflateWhole(small, 6, newTally()), 5000, crc32(small)),
          small,
        );
    }
  }
  for (const [index, expected] of [...packed, ...contents].entries())
    expectBytes(join(...outputs[index]), expected);
});

test("a search that takes long lets the event loop run, and gives the same bytes", async () => {
  const data = slowToSearch(131_072);
  const steps = [];
  for await (const piece of deflate(data, 9)) steps.push(piece);
  expect(steps.length).toBeGreaterThan(3);
  const both = [deflater.deflateWhole(data, 9, newTally()), deflater.deflateWhole(data, 9, newTally())];
  expect(both[0]).toBeInstanceOf(Promise);
  for (const whole of await Promise.all(both)) expectBytes(whole, join(...steps));
  expectBytes(inflateSync(join(...steps)), data);
});

test("inflateWhole refuses another size, another CRC-32 and a cut, and its result owns its buffer", () => {
  for (const data of [prose(300), mixed(3)]) {
    const packed = deflateSync(data);
    const { size, crc } = tallyOf(data);
    expect(inflater.inflateWhole(packed, size, crc).buffer.byteLength).toBe(size);
    expect(inflater.inflateWhole(packed, size - 1, crc32(data.subarray(0, -1)))).toBeUndefined();
    expect(inflater.inflateWhole(packed, size + 1, crc)).toBeUndefined();
    expect(inflater.inflateWhole(packed, size, (crc ^ 1) >>> 0)).toBeUndefined();
    expect(inflater.inflateWhole(packed.subarray(0, -1), size, crc)).toBeUndefined();
  }
});

test.each([[1], [7], [Infinity]])(
  "the reader is left just after the stream, in pieces of %d",
  async (size) => {
    for (const level of [0, 6]) {
      const packed = deflateSync(prose(3000), { level });
      const reader = readerOf(pieces(join(packed, "next"), [size]));
      await readAll(inflater.inflate(reader, newTally()));
      expect(reader.position).toBe(packed.length);
      expectBytes(await reader.readUpTo(9), utf8("next"));
    }
  },
);

test("pieces lie side by side in a buffer of the expected size, and a wrong guess does no harm", async () => {
  const data = mixed(4);
  const decode = (expectedSize) =>
    inflater.inflate(readerOf(pieces(deflateSync(data), [9000])), newTally(), expectedSize);
  const buffers = new Set();
  for await (const piece of decode(data.length)) buffers.add(piece.buffer);
  expect(buffers.size).toBe(1);
  expectBytes(new Uint8Array([...buffers][0]), data);
  for (const guess of [1, 250_000, 2_000_000]) expectBytes(await readAll(decode(guess)), data);
});

test("a cut and damage are told apart", async () => {
  await expect(readAll(inflate(deflateSync(prose(900)).subarray(0, -1)))).rejects.toEqual(
    sundryError("TRUNCATED"),
  );
  await expect(readAll(inflate(Uint8Array.of(7)))).rejects.toEqual(sundryError("INVALID_INPUT", "not valid"));
});

test("a kernel is compiled once, and is undefined where WebAssembly is denied", async () => {
  vi.spyOn(WebAssembly, "instantiate").mockRejectedValue(new WebAssembly.CompileError("denied"));
  expect(await loadKernel(INFLATE_WASM)).toBeUndefined();
  expect(await loadFastInflater()).toBe(inflater);
  expect(await loadFastDeflater()).toBe(deflater);
});
