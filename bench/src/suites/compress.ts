import assert from "node:assert/strict";
import { createCipheriv } from "node:crypto";
import zlib, { gunzipSync, gzipSync } from "node:zlib";
import * as sundry from "@sundry/compress";
import lzmaNative from "lzma-native";
import seekBzip from "seek-bzip";
import { importBrowserBuild } from "../harness/browser-build.js";
import { compare, compareGrowth } from "../harness/compare.js";
import { largeFile } from "../harness/corpus.js";
import { pipeThrough } from "../harness/processes.js";

const portable = await importBrowserBuild<typeof sundry>("@sundry/compress");
const large = largeFile();
/** From Node 22.15 on. */
const modern = zlib as unknown as Record<
  "zstdCompressSync" | "zstdDecompressSync",
  (data: Uint8Array) => Buffer
>;

const assertSame = (actual: Uint8Array, expected: Uint8Array) =>
  assert.equal(Buffer.compare(actual, expected), 0);
const isLarge = (output: Uint8Array) => assertSame(output, large);
const lengthOf = (output: Uint8Array) => output.length;

await compare<Uint8Array>({
  work: "`gzipCompress`, 9 MB",
  ours: () => sundry.gzipCompress(large),
  peers: { "`zlib.gzipSync`": () => gzipSync(large, { level: 9 }) },
  check: (output) => isLarge(gunzipSync(output)),
  target: 1.5,
  size: { of: lengthOf, within: 0.005 },
});

const gzip = gzipSync(large);
await compare<Uint8Array>({
  work: "`gzipDecompress`, 9 MB",
  ours: () => sundry.gzipDecompress(gzip),
  peers: { "`zlib.gunzipSync`": () => gunzipSync(gzip) },
  check: isLarge,
  target: 0.9,
});

await compare<Uint8Array>({
  work: "`bz2Compress`, 9 MB",
  ours: () => sundry.bz2Compress(large),
  peers: { "`bzip2 -9`": () => pipeThrough("bzip2", ["-9"], large) },
  check: (output) => isLarge(pipeThrough("bzip2", ["-d"], output)),
  target: 1,
  size: { of: lengthOf, within: 0.01 },
});

const bzip2 = pipeThrough("bzip2", ["-9"], large);
await compare<Uint8Array>({
  work: "`bz2Decompress`, 9 MB",
  ours: () => sundry.bz2Decompress(bzip2),
  peers: {
    "`bzip2 -d`": () => pipeThrough("bzip2", ["-d"], bzip2),
    "seek-bzip": () => seekBzip.decode(bzip2),
  },
  check: isLarge,
  target: 1,
});
await compare<Uint8Array>({
  work: "`bz2Compress`, beside a parallel peer",
  ours: () => sundry.bz2Compress(large),
  peers: { "`lbzip2 -9`": () => pipeThrough("lbzip2", ["-9"], large) },
  check: (output) => isLarge(pipeThrough("bzip2", ["-d"], output)),
});
await compare<Uint8Array>({
  work: "`bz2Decompress`, beside a parallel peer",
  ours: () => sundry.bz2Decompress(bzip2),
  peers: { "`lbzip2 -d`": () => pipeThrough("lbzip2", ["-d"], bzip2) },
  check: isLarge,
});

// Level 11 takes 20 seconds for this file, all of it in the same native code on both sides.
const quality = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } };
const natives = [
  [
    "brotli",
    "level 5",
    () => sundry.brotliCompress(large, { level: 5 }),
    sundry.brotliDecompress,
    () => zlib.brotliCompressSync(large, quality),
    zlib.brotliDecompressSync,
  ],
  [
    "zstd",
    "level 3",
    () => sundry.zstdCompress(large),
    sundry.zstdDecompress,
    () => modern.zstdCompressSync(large),
    modern.zstdDecompressSync,
  ],
] as const;
for (const [name, level, encode, decode, peerEncode, peerDecode] of natives) {
  if (!peerDecode) continue;
  const packed = peerEncode();
  await compare<Uint8Array>({
    work: `\`${name}Compress\` where zlib has it, 9 MB, ${level}`,
    ours: encode,
    peers: { "`node:zlib`": peerEncode },
    check: (output) => isLarge(peerDecode(output)),
    target: 0.9,
    size: { of: lengthOf },
  });
  await compare<Uint8Array>({
    work: `\`${name}Decompress\` where zlib has it, 9 MB`,
    ours: () => decode(packed),
    peers: { "`node:zlib`": () => peerDecode(packed) },
    check: isLarge,
    target: 0.9,
  });
}

const isLargeXz = (output: Uint8Array) => isLarge(pipeThrough("xz", ["-d"], output));
const xzCommand = () => pipeThrough("xz", ["-6", "-T1"], large);
const xz = xzCommand();
await compare<Uint8Array>({
  work: "`xzCompress` in Node, 9 MB",
  ours: () => sundry.xzCompress(large),
  peers: { "lzma-native": () => lzmaNative.compress(large, 6) },
  check: isLargeXz,
  target: 0.95,
  size: { of: lengthOf },
});
await compare<Uint8Array>({
  work: "`xzDecompress` in Node, 9 MB",
  ours: () => sundry.xzDecompress(xz),
  peers: { "lzma-native": () => lzmaNative.decompress(xz) },
  check: isLarge,
  target: 0.95,
});
await compare<Uint8Array>({
  work: "portable `xzCompress`, 9 MB",
  ours: () => portable.xzCompress(large),
  peers: { "`xz -6 -T1`": xzCommand },
  check: isLargeXz,
  target: 0.5,
  size: { of: lengthOf, within: 0.03 },
});
await compare<Uint8Array>({
  work: "portable `xzDecompress`, 9 MB",
  ours: () => portable.xzDecompress(xz),
  peers: { "`xz -d`": () => pipeThrough("xz", ["-d", "-T1"], xz) },
  check: isLarge,
  target: 0.5,
});

const zeros = Buffer.alloc(1e7);
const patterns = {
  "one byte": zeros,
  "`ab`": Buffer.alloc(1e7, "ab"),
  "random bytes": createCipheriv("aes-128-ctr", zeros.subarray(0, 16), zeros.subarray(0, 16)).update(zeros),
};
for (const [name, encode] of [
  ["`bz2Compress`", sundry.bz2Compress],
  ["portable `xzCompress`", portable.xzCompress],
] as const) {
  for (const [pattern, bytes] of Object.entries(patterns)) {
    const roundTrip = (data: Uint8Array) => async () =>
      assertSame(await sundry.decompress(await encode(data)), data);
    // Quadratic time would be 25 times. Larger tables miss the processor's cache more often.
    await compareGrowth({
      work: `${name} and back, 10 MB of ${pattern}`,
      against: "2 MB",
      small: roundTrip(bytes.subarray(0, 2e6)),
      large: roundTrip(bytes),
      most: 10,
    });
  }
}
