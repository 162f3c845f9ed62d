import { changed, expectBytes, join, noise, prose } from "@test/bytes";
import { sundryError } from "@test/errors";
import { runProgram } from "@test/program";
import { hasTools, run } from "@test/system";
import { expect, test } from "vitest";
import { bz2Compress, bz2Decompress, xzCompress, xzDecompress } from "../../index.js";

const data = join(prose(2e6), noise(600_000), new Uint8Array(1e6), prose(500_000, 2));

test.each([
  ["bzip2", bz2Compress, bz2Decompress, 2],
  ["xz", xzCompress, xzDecompress, 0],
])("%s gives the same bytes on any number of threads", async (command, encode, decode, level) => {
  const packed = await encode(data, { level, threads: 1 });
  expectBytes(await encode(data, { level, threads: 3 }), packed);
  expectBytes(await decode(packed, { threads: 3 }), data);
  if (hasTools(command)) expectBytes(run(command, ["-d"], { input: packed }), data);
});

test("damage is reported the same on threads", async () => {
  const packed = await bz2Compress(data, { level: 1 });
  for (const damaged of [changed(packed, packed.length >> 1), packed.subarray(0, -9000)]) {
    const [alone, shared] = await Promise.all(
      [1, 3].map((threads) => bz2Decompress(damaged, { threads }).catch((error) => error)),
    );
    expect(shared).toEqual(sundryError(alone.code, alone.message));
  }
});

test("small input starts no thread, and those that large input starts keep nothing alive", async () => {
  const { stdout, status } = await runProgram(`import { bz2Compress } from "@sundry/compress";
    const workers = [];
    process.on("worker", (worker) => workers.push(worker));
    await bz2Compress("a".repeat(1000), { threads: 2 });
    await new Promise(setImmediate);
    console.log(workers.length);
    await bz2Compress(Array.from({ length: 3e5 }, (_, index) => index).join(), { threads: 2, level: 1 });
    // A thread ends by itself when it has been idle for two seconds, so the process did not wait for it.
    process.on("exit", () => console.log(workers.map(({ threadId }) => threadId > 0).join()));`);
  expect([stdout, status]).toEqual(["0\ntrue,true\n", 0]);
});

test("a wrong number of threads is refused", async () => {
  await expect(bz2Compress("", { threads: 0 })).rejects.toEqual(sundryError("INVALID_OPTION", "threads"));
});
