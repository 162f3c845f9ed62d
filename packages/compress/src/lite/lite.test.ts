import { expectBytes, noise, prose } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as main from "../index.js";
import * as lite from "./index.js";

const TEXT = "Hello, hello, hello. ".repeat(50);
const FILES = { "a.txt": TEXT };
const CONTENT = { "a.txt": new TextEncoder().encode(TEXT) };
const lacks = (name) => sundryError("UNSUPPORTED", name, { reason: "missing-codec", option: "use" });
const bytesOf = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());

test("it has every export of the main entry", () => {
  expect(Object.keys(lite)).toEqual(expect.arrayContaining(Object.keys(main)));
});

test("DEFLATE and gzip are built in", async () => {
  const [zip, tarball] = [await lite.zipCreate(FILES), await lite.tarCreate(FILES, { compression: "gz" })];
  expect([zip, tarball]).toEqual([
    await main.zipCreate(FILES),
    await main.tarCreate(FILES, { compression: "gz" }),
  ]);
  expect([await lite.zipExtract(zip), await lite.tarExtract(tarball)]).toEqual([CONTENT, CONTENT]);
});

test.each([
  ["bzip2", "bz2", "bz2"],
  ["xz", "xz", "xz"],
  ["zstd", "zst", "zstd"],
  ["brotli", "br", "brotli"],
])("%s is used when it is handed in, and named when it is not", async (name, compression, prefix) => {
  const [decoder, encoder] = [`${name}Decoder`, `${name}Encoder`];
  const options = (...names) => ({ compression, use: names.map((codec) => lite[codec]) });
  await expect(lite.tarCreate(FILES, options(decoder))).rejects.toEqual(lacks(encoder));
  await expect(lite.compressStream(TEXT, compression).getReader().read()).rejects.toEqual(lacks(encoder));

  const tarball = await lite.tarCreate(FILES, options(encoder));
  expect(tarball).toEqual(await main.tarCreate(FILES, { compression }));
  for (const read of [
    "tarExtract",
    "tarList",
    "archiveExtract",
    "archiveList",
    "decompress",
    "detectFormat",
  ]) {
    await expect(lite[read](tarball, options(encoder))).rejects.toEqual(lacks(decoder));
    expect(await lite[read](tarball, options(decoder))).toEqual(await main[read](tarball, { compression }));
  }

  const packed = await lite[`${prefix}Compress`](TEXT);
  expect(await bytesOf(lite.compressStream(TEXT, compression, options(encoder)))).toEqual(packed);
  expect(await lite[`${prefix}Decompress`](packed)).toEqual(CONTENT["a.txt"]);
});

test("a password needs zipPasswords, and is never passed over", async () => {
  const options = { password: "sésame", use: [lite.zipPasswords] };
  await expect(lite.zipCreate(FILES, { password: "sésame" })).rejects.toEqual(lacks("zipPasswords"));
  const zip = await lite.zipCreate(FILES, options);
  await expect(lite.zipExtract(zip, { password: "sésame" })).rejects.toEqual(lacks("zipPasswords"));
  await expect(lite.zipAdd(zip, { b: "" }, { password: "sésame" })).rejects.toEqual(lacks("zipPasswords"));
  expect(await lite.zipExtract(zip, options)).toEqual(CONTENT);
  expect((await lite.zipList(zip)).entries).toMatchObject([{ encrypted: true }]);
});

test.each([[lite.xzDecoder], [["xz"]], [[undefined]], [null]])("use refuses %j", async (use) => {
  for (const { gzipCompress } of [lite, main])
    await expect(gzipCompress("", { use })).rejects.toEqual(sundryError("INVALID_OPTION", "Option use"));
});

test("the main entry reads options that are an instance of a class", async () => {
  class Options {
    #calls = 0;
    get level() {
      return 0;
    }
    onProgress() {
      this.#calls++;
    }
    get calls() {
      return this.#calls;
    }
  }
  const options = new Options();
  expect((await main.gzipCompress(TEXT, options)).length).toBeGreaterThan(TEXT.length);
  expect(options.calls).toBeGreaterThan(0);
});

test("fastDeflate writes what the built-in engine reads, and the reverse", async () => {
  const files = { ...FILES, large: prose(700_000), noise: noise(200_000) };
  const content = await lite.zipExtract(await lite.zipCreate(files));
  const [fast, usual] = [{ use: [lite.fastDeflate] }, {}];
  expect(await lite.zipCreate(files, fast)).not.toEqual(await lite.zipCreate(files, usual));
  for (const [writing, reading] of [
    [fast, usual],
    [usual, fast],
    [usual, { use: [lite.fastInflate] }],
  ])
    for (const archive of [
      await lite.zipCreate(files, writing),
      await lite.tarCreate(files, { ...writing, compression: "gz" }),
    ])
      for (const [name, bytes] of Object.entries(await lite.archiveExtract(archive, reading)))
        expectBytes(bytes, content[name]);
});

test("the bytes of a call do not depend on whether an earlier call has loaded the kernel", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 60 }, (_, index) => [`${index}`, prose(3000 + index)]),
  );
  const write = async () => [await main.zipCreate({ a: prose(3000) }), await main.zipCreate(files)];
  const first = await write();
  expect(await write()).toEqual(first);
  expectBytes(await bytesOf(main.zipStream(files)), first[1]);
});
