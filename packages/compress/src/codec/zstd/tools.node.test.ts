import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expectBytes, noise, prose, text } from "@test/bytes";
import { hasTools, run, runText, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { brotliCompress, brotliDecompress, zipExtract, zstdCompress, zstdDecompress } from "../../index.js";
import { extractTo, packTo } from "../../node/index.js";

// The first part comes again after several windows of the low levels.
const input = Buffer.concat([
  prose(900_000),
  noise(300_000),
  new Uint8Array(400_000),
  prose(2_000_000, 2),
  prose(900_000),
]);

describe("the commands", () => {
  test.runIf(hasTools("zstd")).each(["-1", "-9", "--long=24", "--no-check"])(
    "we read zstd %s",
    async (flag) => {
      expectBytes(await zstdDecompress(run("zstd", [flag], { input })), input);
    },
  );

  test.runIf(hasTools("zstd")).each([
    [1, input],
    [12, input],
    [22, prose(5000)],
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
    expect(runText("tar", ["-I", program, "-xOf", name], { cwd })).toBe("Hello");
    run("tar", ["-I", program, "-cf", name, "f"], { cwd });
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
