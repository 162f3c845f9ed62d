import { expectBytes, noise, pieces, prose, readAll } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test, vi } from "vitest";
import {
  compressStream,
  decompress,
  decompressStream,
  gzipCompress,
  tarStream,
  zipExtract,
  zipList,
  zipStream,
} from "../index.js";

const piece = noise(262_144);
const member = await gzipCompress(piece);

test.each([
  ["compressStream", piece, (data) => compressStream(data, "gz", { level: 1 })],
  ["decompressStream", member, decompressStream],
  ["zipStream", piece, (data) => zipStream({ data }, { level: 1 })],
  ["tarStream", piece, (data) => tarStream({ data: { data, size: 2 ** 40 } })],
])("%s takes endless input only as it is read, and cancelling reaches the input", async (_, chunk, make) => {
  let pulls = 0;
  const cancel = vi.fn();
  const pull = (controller) => {
    pulls++;
    controller.enqueue(chunk);
  };
  const reader = make(new ReadableStream({ pull, cancel }, { highWaterMark: 0 })).getReader();
  for (let reads = 0; reads < 3; reads++) await reader.read();
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(pulls).toBeLessThan(30);
  await reader.cancel();
  await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
});

test("a stream gives the same bytes as the call, however its input is cut", async () => {
  const data = prose(1_200_000);
  const packed = await readAll(compressStream(pieces(data, [1, 99_999]), "gz"));
  expectBytes(packed, await gzipCompress(data));
  expectBytes(await readAll(decompressStream(pieces(packed, [3, 7777]))), data);
  await expect(readAll(decompressStream(packed.subarray(0, -1)))).rejects.toEqual(sundryError("TRUNCATED"));
  await expect(decompress(packed, { maxOutputBytes: 1e6 })).rejects.toEqual(sundryError("LIMIT_EXCEEDED"));
});

test("large ZIP entries stream, and one that can be read twice is stored if it does not shrink", async () => {
  const [random, text] = [noise(4_300_000), prose(4_300_000)];
  const files = { before: "b", random, text, once: pieces(text, [65_536]), after: "a" };
  const archive = await readAll(zipStream(files, { level: 1 }));
  const { entries } = await zipList(archive);
  expect(entries.map((entry) => entry.compressedSize < entry.size)).toEqual([
    false,
    false,
    true,
    true,
    false,
  ]);
  const found = await zipExtract(archive);
  expectBytes(found.random, random);
  expectBytes(found.text, text);
  expectBytes(found.once, text);
});
