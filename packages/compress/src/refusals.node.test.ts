// Refusals that no round trip and no changed byte reaches.
import { crc32 } from "node:zlib";
import { utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { expect, test } from "vitest";
import * as sundry from "./index.js";
import { extractTo } from "./node/index.js";

/** An xz file with one byte of a header changed, under a checksum that fits. */
async function xzWith(offset, value) {
  const bytes = Buffer.from(await sundry.xzCompress("Hello"));
  const [start, end] = offset < 12 ? [6, 8] : [12, 20];
  bytes[offset] = value;
  bytes.writeUInt32LE(crc32(bytes.subarray(start, end)), end);
  return bytes;
}

test.each([
  ["an unknown kind of checksum", 7, 2, "UNSUPPORTED", "checksum"],
  ["a reserved flag", 13, 4, "INVALID_INPUT", "block header"],
  ["an unknown filter", 14, 0x22, "UNSUPPORTED", "filter 34"],
  ["a dictionary over 4 GiB", 16, 41, "INVALID_INPUT", "block header"],
  ["padding that is not zero", 19, 1, "INVALID_INPUT", "block header"],
])("xz with %s is refused", async (_, offset, value, code, message) => {
  await expect(sundry.xzDecompress(await xzWith(offset, value))).rejects.toEqual(sundryError(code, message));
});

test.each([
  ["text to decompress", () => sundry.decompress(utf8("Hello")), "INVALID_INPUT", "looks like text"],
  [
    "a filter that is none",
    async () => sundry.zipExtract(await sundry.zipCreate({}), { filter: "*.js" }),
    "INVALID_OPTION",
    "filter",
  ],
  [
    "a name too long for ZIP",
    () => sundry.zipCreate({ ["n".repeat(65_536)]: "" }),
    "INVALID_INPUT",
    "65,535",
  ],
  [
    "text for a flag",
    async () => extractTo(await sundry.zipCreate({}), scratchFolder(), { overwrite: "no" }),
    "INVALID_OPTION",
    "overwrite",
  ],
  [
    "an entry below a file",
    async () => extractTo(await sundry.tarCreate({ a: "", "a/b": "" }), scratchFolder()),
    "INVALID_INPUT",
    "below the file",
  ],
  [
    "an entry too large to hold",
    async () => {
      for await (const entry of sundry.archiveEntries(await sundry.tarCreate({ a: "12345" }), {
        maxOutputBytes: 4,
      }))
        await entry.bytes();
    },
    "LIMIT_EXCEEDED",
    "maxOutputBytes",
  ],
])("%s is refused", async (_, call, code, message) => {
  await expect(call()).rejects.toEqual(sundryError(code, message));
});
