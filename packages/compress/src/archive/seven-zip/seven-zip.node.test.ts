import * as fs from "node:fs";
import { join as joinPath } from "node:path";
import { crc32 } from "node:zlib";
import { changed, expectBytes, join, noise, pieces, prose, texts, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { numbersFrom } from "@test/random-deflate";
import { hasTools, run, runText, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import * as sundry from "../../index.js";
import * as lite from "../../lite/index.js";
import { extractTo } from "../../node/index.js";
import * as nodeCrypto from "./crypto.node.js";
import * as portableCrypto from "./crypto.portable.js";

const { archiveEntries, archiveExtract, archiveList, detectFormat, isSundryError } = sundry;

/** Has 7z pack `files`, where `{ link }` is a link, and gives the path of the archive. */
function packToPath(files, flags = "", prepare = (_folder) => {}) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    const path = joinPath(cwd, name);
    fs.mkdirSync(joinPath(path, ".."), { recursive: true });
    if (typeof content.link === "string") fs.symlinkSync(content.link, path);
    else fs.writeFileSync(path, content);
  }
  prepare(cwd);
  const path = joinPath(scratchFolder(), "a.7z");
  run("7z", ["a", "-snl", "-mmt1", ...flags.split(" ").filter(Boolean), path, "."], { cwd });
  return path;
}
const pack = (...given) => new Uint8Array(fs.readFileSync(packToPath(...given)));

/** An archive around a header, with checksums that fit. */
function sealed(packed, header) {
  const start = Buffer.from(join([0x37, 0x7a, 0xbc, 0xaf, 0x27, 0x1c, 0, 4], new Uint8Array(24)));
  start.writeUInt32LE(packed.length, 12);
  start.writeUInt32LE(header.length, 20);
  start.writeUInt32LE(crc32(Uint8Array.from(header)), 28);
  start.writeUInt32LE(crc32(start.subarray(12)), 8);
  return join(start, packed, header);
}
const uint32 = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
const number = (value) => [0xf0, ...uint32(value)];
/** The description of one block with one coder. */
const streamsInfo = (coder, packedSize, size, { packedCrc, crc } = {}) => {
  const digest = (value) => (value === undefined ? [] : [10, 1, ...uint32(value)]);
  const packInfo = [6, 0, 1, 9, ...number(packedSize), ...digest(packedCrc), 0];
  return [...packInfo, 7, 11, 1, 0, 1, ...coder, 12, ...number(size), ...digest(crc), 0, 0];
};
/** An archive of one file with no name. */
const oneFile = (coder, packed, size, crcs) =>
  sealed(packed, [1, 4, ...streamsInfo(coder, packed.length, size, crcs), 5, 1, 0, 0]);

const program = fs.readFileSync(process.execPath).subarray(20_000_000, 20_400_000);
const FILES = { "a.txt": prose(70_000), "b/noise": noise(90_001), "b/program": program, empty: join() };
const SMALL = { a: "one ".repeat(50), "b/c": "two ".repeat(50), empty: "" };

function expectFiles(found) {
  expect(Object.keys(found).sort()).toEqual(Object.keys(FILES));
  for (const name in FILES) expectBytes(found[name], new Uint8Array(FILES[name]));
}

describe.runIf(hasTools("7z"))("what 7z writes", () => {
  test.for([
    ..."Copy LZMA LZMA:eos LZMA:lc8:lp2 LZMA2:d64k Deflate Deflate64 BZip2"
      .split(" ")
      .map((name) => `-m0=${name}`),
    ..."Delta:3 BCJ BCJ2 PPC IA64 ARM ARMT SPARC ARM64 RISCV Swap2 Swap4"
      .split(" ")
      .map((name) => `-mf=${name}`),
    "-ms=off",
    "-mhc=off",
    "-m0=Delta:2 -m1=BCJ -m2=BZip2",
    "-psésame😀",
    "-psésame😀 -mhe -mf=BCJ2",
    "-psésame😀 -m0=Copy",
  ])("is read with %s", async (flags, { skip }) => {
    const recent = /ARM64|RISCV/.exec(flags)?.[0];
    skip(Boolean(recent) && !runText("7z", ["i"]).includes(recent), "this 7z does not have the filter");
    expectFiles(await archiveExtract(pack(FILES, `-mx1 ${flags}`), { password: "sésame😀" }));
  });

  test("is read from a path, a Blob and a stream", async () => {
    const path = packToPath(FILES, "-mx1");
    const bytes = fs.readFileSync(path);
    for (const source of [() => path, () => new Blob([bytes]), () => pieces(bytes, [7, 5000])]) {
      expect(await detectFormat(source())).toBe("7z");
      expect(await archiveList(source())).toMatchObject({
        format: "7z",
        fileCount: 4,
        totalCompressed: bytes.length,
      });
      expectFiles(await archiveExtract(source()));
      const folder = scratchFolder();
      await extractTo(source(), folder);
      expect(fs.readFileSync(joinPath(folder, "b/program")).equals(program)).toBe(true);
    }
  });

  test("keeps folders, links, times and modes", async () => {
    const modified = new Date("2001-02-03T04:05:06.789Z");
    const archive = pack({ "bin/é😀": "run", link: { link: "bin/é😀" }, none: "" }, "", (cwd) => {
      fs.mkdirSync(joinPath(cwd, "void"), 0o700);
      fs.chmodSync(joinPath(cwd, "bin/é😀"), 0o751);
      fs.utimesSync(joinPath(cwd, "bin/é😀"), modified, modified);
    });
    const { entries } = await archiveList(archive);
    expect(Object.fromEntries(entries.map((entry) => [entry.name, entry]))).toMatchObject({
      "bin/é😀": { type: "file", size: 3, mode: 0o751, modified },
      link: { type: "symlink", linkTarget: "bin/é😀" },
      none: { type: "file", size: 0 },
      void: { type: "directory", isDir: true, mode: 0o700 },
    });
    expect(entries.every(Object.isFrozen)).toBe(true);
    const folder = scratchFolder();
    await extractTo(archive, folder);
    expect(fs.readlinkSync(joinPath(folder, "link"))).toBe("bin/é😀");
    expect(fs.statSync(joinPath(folder, "link")).mode & 0o777).toBe(0o751);
    expect(fs.readdirSync(joinPath(folder, "void"))).toEqual([]);
  });

  test("an entry of a solid block may be skipped, or read in part", async () => {
    const found = [];
    for await (const entry of archiveEntries(pack({ a: prose(900_000), b: "B", c: "C" }, "-mx1"))) {
      if (entry.name === "c") found.push(await entry.bytes());
      if (entry.name !== "a") continue;
      const reader = entry.stream().getReader();
      await reader.read();
      await reader.cancel();
    }
    expect(found).toEqual([utf8("C")]);
  });

  test("a block that the filter leaves out is not decoded, even for a link", async () => {
    const damaged = changed(pack({ a: { link: "target" }, b: "kept" }, "-m0=Copy"), 32);
    await expect(archiveExtract(damaged)).rejects.toEqual(sundryError("CHECKSUM_MISMATCH", '"a"'));
    expect(texts(await archiveExtract(damaged, { filter: ({ name }) => name === "b" }))).toEqual({
      b: "kept",
    });
  });

  test("a filter can choose by the target of a link", async () => {
    const archive = pack({ a: { link: "x" }, b: { link: "y" } });
    const { entries } = await extractTo(archive, scratchFolder(), {
      filter: (entry) => entry.linkTarget === "y",
    });
    expect(entries).toMatchObject([{ name: "b", linkTarget: "y" }]);
  });

  test.each(["-psecret", "-psecret -mhe", "-psecret -m0=Copy"])("%s needs the password", async (flags) => {
    const archive = pack(SMALL, flags);
    const required = sundryError("UNSUPPORTED", "encrypted", { reason: "password-required" });
    await expect(archiveExtract(archive)).rejects.toEqual(required);
    await expect(archiveExtract(archive, { password: "guess" })).rejects.toEqual(
      sundryError("INVALID_OPTION", "password", { reason: "wrong-password" }),
    );
    if (flags.includes("-mhe")) await expect(archiveList(archive)).rejects.toEqual(required);
    else expect((await archiveList(archive)).entries.filter((entry) => entry.encrypted)).toHaveLength(2);
    expect(
      texts(await lite.archiveExtract(archive, { password: utf8("secret"), use: [lite.sevenZip] })),
    ).toEqual(SMALL);
  });

  test("lite names the codec that it lacks", async () => {
    const archive = pack(SMALL, "-m0=BZip2");
    const lacks = (name) => sundryError("UNSUPPORTED", name, { reason: "missing-codec" });
    expect(await lite.detectFormat(archive)).toBe("7z");
    await expect(lite.archiveList(archive)).rejects.toEqual(lacks("sevenZip"));
    await expect(lite.archiveExtract(archive, { use: [lite.sevenZip] })).rejects.toEqual(
      lacks("bzip2Decoder"),
    );
    expect(texts(await lite.archiveExtract(archive, { use: [lite.sevenZip, lite.bzip2Decoder] }))).toEqual(
      SMALL,
    );
  });

  test("the limits hold", async () => {
    const archive = pack({ ...SMALL, link: { link: "a" } });
    for (const options of [{ maxEntries: 4 }, { maxOutputBytes: 399 }])
      for (const read of [archiveExtract, archiveList])
        await expect(read(archive, options)).rejects.toEqual(
          sundryError("LIMIT_EXCEEDED", Object.keys(options)[0]),
        );
    expect(texts(await archiveExtract(archive, { maxEntries: 5, maxOutputBytes: 400 }))).toEqual(SMALL);
  });

  test("PPMd is listed, and refused by name", async () => {
    const archive = pack({ ...SMALL, link: { link: "a" } }, "-m0=PPMd");
    expect((await archiveList(archive)).entries).toHaveLength(5);
    await expect(archiveExtract(archive)).rejects.toEqual(sundryError("UNSUPPORTED", "PPMd"));
  });

  test("volumes are refused by name", async () => {
    const path = packToPath({ a: noise(3000) }, "-v1k");
    const first = fs.readFileSync(`${path}.001`);
    for (const source of [`${path}.001`, sundry.filePath(`${path}.002`), new File([first], "a.7z.001")])
      await expect(archiveList(source)).rejects.toEqual(sundryError("UNSUPPORTED", "volumes"));
    await expect(archiveList(first)).rejects.toEqual(sundryError("TRUNCATED", "volumes"));
  });

  test("a ZIP that is stored in a 7z is not taken for the archive", async () => {
    const archive = pack({ "a.zip": await sundry.zipCreate({ inner: "" }) }, "-m0=Copy");
    expect(Object.keys(await archiveExtract(archive))).toEqual(["a.zip"]);
    for (const read of [sundry.zipList, sundry.tarList])
      await expect(read(archive)).rejects.toEqual(sundryError("INVALID_INPUT", "7z"));
  });

  test.each(["-m0=LZMA2", "-m0=LZMA -ms=off", "-mf=BCJ2", "-m0=Deflate", "-m0=Deflate64", "-m0=BZip2"])(
    "with %s, a cut or a change gives a SundryError or the same content",
    async (flags) => {
      const archive = pack(
        { ...SMALL, code: program.subarray(0, 500), link: { link: "a" } },
        `-mhc=off ${flags}`,
      );
      const content = await archiveExtract(archive);
      const headerAt = 32 + Buffer.from(archive).readUInt32LE(12);
      const below = numbersFrom(7);
      const refused = (error) => expect(isSundryError(error), error.stack).toBe(true);
      for (let round = 0; round < 150; round++) {
        await expect(archiveExtract(archive.subarray(0, below(archive.length)))).rejects.toSatisfy(
          isSundryError,
        );
        await archiveExtract(changed(archive, below(archive.length), 1 + below(255))).then(
          (found) => expect(found).toEqual(content),
          refused,
        );
        // Under checksums that fit, a changed header may describe other files.
        const header = changed(
          archive.subarray(headerAt),
          below(archive.length - headerAt) >> below(3),
          1 << below(8),
        );
        await archiveExtract(sealed(archive.subarray(32, headerAt), header)).catch(refused);
      }
    },
  );
});

test("an archive with no entries is read", async () => {
  expect(await archiveList(sealed([], []))).toMatchObject({ format: "7z", entries: [] });
});

test("Zstandard is read, and a file with no name gets one", async () => {
  const archive = oneFile([4, 0x04, 0xf7, 0x11, 0x01], await sundry.zstdCompress("Hello"), 5);
  expect(texts(await archiveExtract(archive))).toEqual({ data: "Hello" });
  expect(texts(await archiveExtract(new File([archive], "notes.txt.7z")))).toEqual({ "notes.txt": "Hello" });
});

test.each(["packedCrc", "crc"])("the optional %s is verified", async (kind) => {
  const withCrc = (crc) => archiveExtract(oneFile([1, 0], utf8("Hello"), 5, { [kind]: crc }));
  expect(texts(await withCrc(crc32("Hello")))).toEqual({ data: "Hello" });
  await expect(withCrc(1)).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
});

test.each([4, 6])("content with no checksum is refused when it does not have its size, %i", async (size) => {
  await expect(archiveExtract(oneFile([1, 0], utf8("Hello"), size))).rejects.toEqual(
    sundryError("INVALID_INPUT", "size"),
  );
});

test.each([
  ["a size over the limit", [23, ...streamsInfo([1, 0], 0, 3e6)], { maxOutputBytes: 2e6 }, "maxOutputBytes"],
  ["a huge size", [23, ...streamsInfo([1, 0], 0, 1e9)], {}, "256 MiB"],
  ["too many files", [1, 5, ...number(4e9), 0, 0], {}, "maxEntries"],
  ["too many blocks", [1, 4, 7, 11, ...number(4e9)], {}, "maxEntries"],
])("a header that claims %s is refused before it is read", async (_, header, options, message) => {
  await expect(archiveList(sealed([], header), options)).rejects.toEqual(
    sundryError("LIMIT_EXCEEDED", message),
  );
});

test.each([
  ["RAR", "Rar!\x1a\x07\x01\0"],
  [".deb", "!<arch>\ndebian-binary   "],
  ["cpio", "070701000"],
  ["cpio", "\xc7\x71\x01\x08"],
])("%s is refused by name, also with a ZIP in it", async (name, start) => {
  const archive = join(Buffer.from(start, "latin1"), await sundry.zipCreate({ inner: "" }));
  expect(await detectFormat(archive)).toBeUndefined();
  for (const read of [archiveList, sundry.tarList])
    await expect(read(archive)).rejects.toEqual(sundryError("UNSUPPORTED", name));
});

test("a browser's ciphers agree with Node's", () => {
  const results = ({ createSha256, decryptCbc }) => {
    const hash = createSha256();
    hash.update(noise(100));
    return join(hash.digest(), decryptCbc(noise(32), noise(17).subarray(1), noise(65).subarray(1)));
  };
  expect(results(portableCrypto)).toEqual(results(nodeCrypto));
});
