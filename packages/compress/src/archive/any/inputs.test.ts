import { readAll, texts, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test, vi } from "vitest";
import {
  archiveEntries,
  archiveExtract,
  compressStream,
  decompressStream,
  gzipCompress,
  tarCreate,
  tarStream,
  zipAdd,
  zipAddStream,
  zipCreate,
  zipStream,
} from "../../index.js";

const empty = await zipCreate({});
const writers = Object.entries({
  zipCreate: (files) => zipCreate(files, { level: 0 }),
  zipAdd: (files) => zipAdd(empty, files),
  zipAddStream: (files) => readAll(zipAddStream(empty, files)),
  tarCreate,
  "tarCreate with gzip": (files) => tarCreate(files, { compression: "gz" }),
});

test.each(writers)("%s takes a generator that fills one buffer again for each entry", async (_, write) => {
  function* files() {
    const buffer = new Uint8Array(2);
    for (const name of "abc") yield [name, buffer.fill(name.charCodeAt(0))];
  }
  expect(texts(await archiveExtract(await write(files())))).toEqual({ a: "aa", b: "bb", c: "cc" });
});

test.each(writers)("%s closes the streams that it did not reach", async (_, write) => {
  const cancel = vi.fn();
  await expect(write({ "../a": "", b: { data: new ReadableStream({ cancel }) } })).rejects.toEqual(
    sundryError("UNSAFE_PATH"),
  );
  expect(cancel).toHaveBeenCalledOnce();
});

test("zipAdd takes the entries of another archive as they stream by", async () => {
  async function* files() {
    for await (const entry of archiveEntries(await tarCreate({ a: "A", b: "B" })))
      yield [entry.name, entry.stream()];
  }
  const archive = await zipAdd(await zipCreate({ b: "old", c: "C" }), files());
  expect(texts(await archiveExtract(archive))).toEqual({ a: "A", b: "B", c: "C" });
});

test.each([
  (input) => compressStream(input, "gz"),
  decompressStream,
  (input) => zipStream({ input }),
  (input) => tarStream(new Map([["a", input]])),
  (input) => zipAddStream(input, {}),
])("a cancel before the first read reaches the input (%#)", async (open) => {
  const cancel = vi.fn();
  await open(new ReadableStream({ cancel })).cancel();
  expect(cancel).toHaveBeenCalledOnce();
});

test("bytes that went to a worker, and a locked stream of files, are refused", async () => {
  const [bytes, locked] = [utf8("a"), new ReadableStream()];
  structuredClone(bytes, { transfer: [bytes.buffer] });
  locked.getReader();
  await expect(gzipCompress(bytes)).rejects.toEqual(sundryError("INVALID_INPUT", "transferred"));
  await expect(zipCreate(locked)).rejects.toEqual(sundryError("INVALID_INPUT"));
});
