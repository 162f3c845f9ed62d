import { readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { changed, expectBytes, join, noise, pieces, prose, text, texts } from "@test/bytes";
import { sundryError } from "@test/errors";
import { runProgram } from "@test/program";
import { hasTools, run, runText, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import {
  archiveExtract,
  decompress,
  detectFormat,
  tarCreate,
  xzCompress,
  xzDecompress,
  zipExtract,
} from "../../index.js";

const xz = (input, ...flags) => run("xz", ["-c", ...flags], { input });

// Random bytes look like every processor's calls now and then. The second part is dense with x86's.
const code = join(
  noise(700_001),
  noise(200_000, 2).map((byte) => [0xe8, 0xe9, 0, 0xff, byte][byte % 5]),
);

describe.runIf(hasTools("xz"))("what the xz command writes", () => {
  const mixed = join(prose(400_000), noise(150_000), new Uint8Array(3_000_000), prose(400_000));

  test.each([
    "-6",
    "-0 --check=crc32",
    "-0 --check=sha256 --block-size=300000",
    "-0 -T2 --check=none",
    "--lzma2=dict=4KiB,lc=1,lp=3,pb=4",
    "--format=lzma -0",
    "--format=lzma --lzma1=dict=96KiB,lc=0,lp=2,pb=0",
  ])("with %s is read, in any pieces", async (flags) => {
    const packed = xz(mixed, ...flags.split(" "));
    expectBytes(await xzDecompress(packed), mixed);
    expectBytes(await decompress(pieces(packed, [1, 997])), mixed);
    expect(await xzDecompress(xz("", ...flags.split(" ")))).toHaveLength(0);
  });

  test.each(["x86", "x86=start=4096", "powerpc", "ia64", "arm", "armthumb", "sparc", "delta=dist=256"])(
    "with the %s filter is read",
    async (filter) => expectBytes(await xzDecompress(xz(code, `--${filter}`, "--lzma2=preset=0")), code),
  );

  test("is read when joined and padded, but not with other bytes after it", async () => {
    const all = join(xz("one "), new Uint8Array(8), xz("two"), new Uint8Array(5));
    expect(text(await xzDecompress(all))).toBe("one two");
    await expect(xzDecompress(join(all, "junk"))).rejects.toEqual(
      sundryError("INVALID_INPUT", "other bytes"),
    );
  });

  test.each(["xz", "lzma"])("as .%s is an error when cut at any byte", async (format) => {
    const packed = xz(prose(300), `--format=${format}`);
    for (let length = 0; length < packed.length; length++) {
      await expect(xzDecompress(packed.subarray(0, length))).rejects.toEqual(
        sundryError(length < 14 ? expect.any(String) : "TRUNCATED"),
      );
    }
  });

  test("is an error when any bit is flipped", async () => {
    const packed = xz(prose(120));
    for (let bit = 0; bit < packed.length * 8; bit++) {
      await expect(xzDecompress(changed(packed, bit >> 3, 1 << (bit & 7)))).rejects.toEqual(
        sundryError(expect.any(String)),
      );
    }
  });

  test("stops at the limit", async () => {
    await expect(xzDecompress(xz(new Uint8Array(5e6), "-0"), { maxOutputBytes: 1e5 })).rejects.toEqual(
      sundryError("LIMIT_EXCEEDED"),
    );
  });

  test("is recognised around a TAR", async () => {
    const archive = xz(await tarCreate({ a: "A" }));
    expect([await detectFormat(archive), texts(await archiveExtract(archive))]).toEqual([
      "tar.xz",
      { a: "A" },
    ]);
  });
});

// These two came after xz 5.2, and 7-Zip has written both since version 24.
test.runIf(hasTools("7z")).for(["ARM64", "RISCV"])(
  "what 7-Zip writes with the %s filter is read",
  async (filter, { skip }) => {
    skip(!runText("7z", ["i"]).includes(filter), "this 7z does not have the filter");
    const dense = noise(300_003, 3).map((byte) => [0x17, 0x97, 0xef, 0x31, 0x80, 0, 0xe7, byte][byte % 8]);
    const input = join(code, dense);
    const packed = run("7z", ["a", "-an", "-txz", "-si", "-so", "-mx1", `-mf=${filter}`], { input });
    expectBytes(await xzDecompress(packed), input);
  },
);

describe.runIf(hasTools("xz"))("the xz command reads what we write", () => {
  test.each([
    ["nothing", () => new Uint8Array(0)],
    ["one zero", () => new Uint8Array(1)],
    [
      "stored chunks first and between compressed ones",
      () => join(noise(70_000), prose(90_000), noise(200_000, 2), prose(90_000, 3)),
    ],
    ["runs longer than a chunk", () => join(new Uint8Array(5e6), "ab".repeat(1e6))],
    ["a program", () => readFileSync(process.execPath).subarray(0, 600_000)],
  ])("for %s", async (_, make) => {
    const data = make();
    expectBytes(xz(await xzCompress(data), "-d"), data);
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])(
    "at level %i, in about the size that it makes itself",
    async (level) => {
      const data = prose(120_000);
      const packed = await xzCompress(data, { level });
      expectBytes(xz(packed, "-d"), data);
      expect(packed.length).toBeLessThan(1.05 * xz(data, `-${level}`).length);
    },
  );

  test("for input of many times the dictionary, with repeats just within and beyond its reach", async () => {
    const [near, far] = [noise(262_140), noise(262_150, 2)];
    const data = join(prose(300_000), near, near, near, far, far, prose(300_000));
    expectBytes(xz(await xzCompress(data, { level: 0 }), "-d"), data);
  });
});

test.runIf(hasTools("python3"))("a ZIP in the LZMA method, from Python, is read", async () => {
  const path = joinPath(scratchFolder(), "a.zip");
  const script =
    "import sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], 'w', zipfile.ZIP_LZMA) as z: z.writestr('a', sys.stdin.buffer.read()); z.writestr('b', '')";
  run("python3", ["-c", script, path], { input: prose(500_000) });
  const files = await zipExtract(readFileSync(path));
  expectBytes(files.a, prose(500_000));
  expect(files.b).toHaveLength(0);
});

test("the process lives on when a worker is terminated as it compresses", async () => {
  const { status, stdout } = await runProgram(`
    import { randomBytes } from "node:crypto";
    import { isMainThread, parentPort, Worker } from "node:worker_threads";
    import { xzCompress } from "@sundry/compress";
    if (isMainThread) {
      const worker = new Worker(process.argv[1]);
      worker.once("message", () => setTimeout(() => worker.terminate().then(() => console.log("lives")), 300));
    } else await xzCompress(randomBytes(3e7), { onProgress: () => parentPort.postMessage(0) });`);
  expect([status, stdout]).toEqual([0, "lives\n"]);
});
