import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { changed, expectBytes, noise, patchwork, pieces, prose, readAll, text } from "@test/bytes";
import { hasGnuTar } from "@test/environment";
import { sundryError } from "@test/errors";
import { hasTools, run, runText, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { ByteReader } from "../../bytes/byte-reader.js";
import { collect } from "../../bytes/concat.js";
import {
  brotliCompress,
  brotliDecompress,
  compressStream,
  filePath,
  zipExtract,
  zstdCompress,
  zstdDecompress,
} from "../../index.js";
import { extractTo, packTo } from "../../node/index.js";
import { decodeFrame } from "./decoder.portable.js";
import { readFrameHeader } from "./frames.js";

// The first part comes again after several windows of the low levels.
const input = Buffer.concat([
  prose(900_000),
  noise(300_000),
  new Uint8Array(400_000),
  prose(2_000_000, 2),
  prose(900_000),
]);

/** Not with zlib, whose libzstd reads some damaged literals in another way than the command's. */
async function decodeWithOurs(frame) {
  const reader = new ByteReader(pieces(frame, [frame.length]), { label: "the data" });
  return collect(decodeFrame(reader, await readFrameHeader(reader)));
}

describe("the commands", () => {
  test
    .runIf(hasTools("zstd"))
    .each([
      "--fast=5",
      "-1",
      "-9",
      "-16",
      "--long=24",
      "--no-check",
      "--no-compress-literals",
      "--zstd=wlog=10",
      "-5 --zstd=wlog=17",
      "-7 --zstd=wlog=20,mml=3",
      "--target-compressed-block-size=300",
    ])("we read zstd %s", async (flags) => {
    expectBytes(await zstdDecompress(run("zstd", flags.split(" "), { input })), input);
  });

  test.runIf(hasTools("zstd"))("we read zstd on short and on skewed input", async () => {
    const cwd = scratchFolder();
    const samples = Array.from({ length: 120 }, (_, seed) => patchwork(Math.round(1.11 ** seed), seed));
    const names = samples.map((_, index) => String(index));
    for (const name of names) writeFileSync(join(cwd, name), samples[name]);
    for (const level of ["-1", "-6", "-19"])
      expectBytes(
        await zstdDecompress(run("zstd", [level, "-c", ...names], { cwd })),
        Buffer.concat(samples),
      );
  });

  test.runIf(hasTools("zstd")).each(["-D", "--patch-from"])(
    "what zstd %s wrote is refused without the old file",
    async (flag) => {
      const cwd = scratchFolder();
      writeFileSync(join(cwd, "old"), noise(5000));
      writeFileSync(join(cwd, "new"), Buffer.concat([prose(100), noise(5000)]));
      const packed = run("zstd", [flag, "old", "--no-check", "-c", "new"], { cwd });
      await expect(zstdDecompress(packed)).rejects.toEqual(sundryError("INVALID_INPUT", "dictionary"));
    },
  );

  test.runIf(hasTools("zstd"))(
    "what our decoder accepts of damaged frames, zstd reads as the same bytes",
    async () => {
      const packed = run("zstd", ["-19", "--no-check"], { input: prose(2500) });
      const headersEnd = 9;
      const [frames, outputs] = [[], []];
      for (const [at, mask] of noise(packed.length).entries()) {
        if (at < headersEnd) continue;
        const frame = changed(packed, at, mask);
        const output = await decodeWithOurs(frame).catch((error) => expect(error.name).toBe("SundryError"));
        if (!(output instanceof Uint8Array)) continue;
        frames.push(frame);
        outputs.push(output);
      }
      expect(frames.length).toBeGreaterThan(50);
      expectBytes(run("zstd", ["-d"], { input: Buffer.concat(frames) }), Buffer.concat(outputs));
    },
  );

  test.runIf(hasTools("zstd"))("zstd finds the size of a file in our frame", async () => {
    const cwd = scratchFolder();
    const data = Buffer.concat([input, input]);
    writeFileSync(join(cwd, "a"), data);
    writeFileSync(join(cwd, "a.zst"), await readAll(compressStream(filePath(join(cwd, "a")), "zst")));
    expect(runText("zstd", ["-lv", "a.zst"], { cwd })).toMatch(
      new RegExp(`Decompressed Size: .*\\(${data.length} B\\)`),
    );
    expectBytes(run("zstd", ["-dc", "a.zst"], { cwd }), data);
  });

  test.runIf(hasTools("zstd")).each([
    [1, input],
    [12, input],
    [22, prose(5000)],
    [22, prose(1_100_000)],
  ])("zstd reads our level %i", async (level, data) => {
    expectBytes(run("zstd", ["-d"], { input: await zstdCompress(data, { level }) }), data);
  });

  test.runIf(hasTools("brotli")).each([
    [0, input],
    [5, input],
    [11, prose(200_000)],
  ])("brotli and we agree at level %i", async (level, data) => {
    expectBytes(run("brotli", ["-d"], { input: await brotliCompress(data, { level }) }), data);
    expectBytes(await brotliDecompress(run("brotli", ["-q", String(level)], { input: data })), data);
  });

  test.for([
    ["a.tar.zst", "zstd"],
    ["a.tzst", "zstd"],
    ["a.tar.br", "brotli"],
  ])("tar and we agree on %s", async ([name, program], { skip }) => {
    skip(!hasTools("tar", program));
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "f"), "Hello");
    await packTo(join(cwd, name), "f", { cwd });
    // GNU tar adds `-d` to the command, and bsdtar does not.
    expect(
      runText("tar", [`--use-compress-program=${program}${hasGnuTar() ? "" : " -d"}`, "-xOf", name], { cwd }),
    ).toBe("Hello");
    run("tar", [`--use-compress-program=${program}`, "-cf", name, "f"], { cwd });
    await extractTo(join(cwd, name), join(cwd, "out"));
    expect(readFileSync(join(cwd, "out/f"), "utf8")).toBe("Hello");
  });

  test.runIf(hasTools("python3", "zstd"))("a ZIP entry in method 93 is read", async () => {
    const script = `import struct, subprocess, sys, zlib
d = subprocess.run("zstd", input=b"Hello", capture_output=True).stdout
f = struct.pack("<HHHIIIIHH", 63, 0, 93, 0, zlib.crc32(b"Hello"), len(d), 5, 1, 0)
l = b"PK\\3\\4" + f + b"a" + d
c = b"PK\\1\\2\\0\\0" + f + bytes(14) + b"a"
sys.stdout.buffer.write(l + c + b"PK\\5\\6" + struct.pack("<IHHIIH", 0, 1, 1, len(c), len(l), 0))`;
    expect(text((await zipExtract(run("python3", ["-c", script]))).a)).toBe("Hello");
  });
});
