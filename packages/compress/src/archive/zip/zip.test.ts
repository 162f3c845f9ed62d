import { changed, expectBytes, indexOf, join, noise, pieces, prose, readAll, texts, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { crc32 } from "#crc32";
import { gzipCompress, tarCreate, zipAdd, zipCreate, zipExtract, zipList, zipStream } from "../../index.js";
import { writeExtra } from "./record/extra-fields.js";
import { newRecord } from "./write/new-record.js";
import { ZipWriter } from "./write/zip-writer.js";

/** An archive of stored entries with any record fields, as other tools might write them. */
function craft(entries, comment = "") {
  const writer = new ZipWriter();
  const parts = entries.flatMap(({ data = utf8("x"), ...fields }) => {
    const sizes = { size: data.length, compressedSize: data.length, crc: crc32(data) };
    const record = { ...newRecord({ name: "a", type: "file", mode: 0o644 }), ...sizes, ...fields };
    return [writer.localHeader(record), writer.raw(data)];
  });
  return join(...parts, ...writer.end(utf8(comment)));
}

const names = async (archive, options) =>
  (await zipList(archive, options)).entries.map((entry) => entry.name);

describe("writing", () => {
  test("what does not shrink is stored, and level 0 stores everything", async () => {
    const files = { text: prose(5000), small: noise(5000), large: noise(600_000) };
    const isStored = async (options) =>
      (await zipList(await zipCreate(files, options))).entries.map(
        (entry) => entry.compressedSize === entry.size,
      );
    expect(await isStored()).toEqual([false, true, true]);
    expect(await isStored({ level: 0 })).toEqual([true, true, true]);
  });

  test("named levels are 1, 6 and 9", async () => {
    const files = { text: prose(100_000) };
    for (const [name, level] of [
      ["fastest", 1],
      ["default", 6],
      [undefined, 6],
      ["best", 9],
    ]) {
      expectBytes(await zipCreate(files, { level: name }), await zipCreate(files, { level }));
    }
  });
});

describe("names", () => {
  const gbk = new Uint8Array([0xd6, 0xd0, 0xce, 0xc4]);

  test("UTF-8 is recognised without its flag, and other bytes are code page 437", async () => {
    const archive = craft([{ name: utf8("中文") }, { name: new Uint8Array([0x81, 0x62, 0xe1, 0xff]) }]);
    expect(await names(archive)).toEqual(["中文", "übß\u00a0"]);
  });

  test("nameEncoding reads GBK, also a name that happens to be valid UTF-8", async () => {
    const archive = craft([
      { name: gbk },
      { name: new Uint8Array([0xd2, 0xbb]) },
      { name: utf8("é"), flags: 0x800 },
    ]);
    expect(await names(archive, { nameEncoding: "gbk" })).toEqual(["中文", "一", "é"]);
    await expect(names(archive, { nameEncoding: "utf-8" })).rejects.toEqual(sundryError("INVALID_OPTION"));
  });

  test("backslashes from Windows are slashes, but not the one inside a Shift-JIS character", async () => {
    const archive = craft([
      { name: new Uint8Array([0x95, 0x5c, 0x5c, 0x61]), host: 0 },
      { name: utf8("a\\b") },
    ]);
    expect(await names(archive, { nameEncoding: "shift_jis" })).toEqual(["表/a", "a\\b"]);
  });

  test("the Unicode Path field counts only while it matches the name", async () => {
    const crc = new Uint8Array(new Uint32Array([crc32(gbk)]).buffer);
    const extra = writeExtra(0x7075, join([1], crc, "中文"));
    expect(
      await names(
        craft([
          { name: gbk, extra },
          { name: utf8("renamed"), extra },
        ]),
      ),
    ).toEqual(["中文", "renamed"]);
  });
});

describe("reading", () => {
  test("bytes before and after the archive are passed over", async () => {
    const archive = join("#!/bin/sh\n", noise(3000), await zipCreate({ a: "A" }), noise(100_000));
    expect(texts(await zipExtract(archive))).toEqual({ a: "A" });
  });

  test("an end record inside the comment is not taken for the archive's", async () => {
    expect(await names(craft([{}], `PK\x05\x06${"\0".repeat(18)}`))).toEqual(["a"]);
  });

  test("a cut archive does not give the entries of a ZIP stored in it", async () => {
    const outer = await zipCreate({ "inner.zip": await zipCreate({ inner: "x" }), last: "y" }, { level: 0 });
    const cut = outer.subarray(0, indexOf(outer, "last"));
    for (const bytes of [cut, join("stub", cut)])
      await expect(zipExtract(bytes)).rejects.toEqual(sundryError("TRUNCATED"));
  });

  test("gzip data, and a TAR with a ZIP in it, are named", async () => {
    await expect(zipExtract(await gzipCompress("a"))).rejects.toEqual(
      sundryError("INVALID_INPUT", "looks like gzip"),
    );
    await expect(zipExtract(await tarCreate({ "a.zip": await zipCreate({ a: "" }) }))).rejects.toEqual(
      sundryError("INVALID_INPUT", "looks like a TAR"),
    );
  });

  test("a flipped bit in a stored entry names the entry", async () => {
    const archive = await zipCreate({ "a.txt": "content" }, { level: 0 });
    const damaged = changed(archive, indexOf(archive, "content"));
    const message = 'Cannot read ZIP entry "a.txt": its checksum does not match. The archive is damaged.';
    await expect(zipExtract(damaged)).rejects.toEqual(
      sundryError("CHECKSUM_MISMATCH", message, { entry: "a.txt" }),
    );
    expect(await names(damaged)).toEqual(["a.txt"]);
  });

  test("encryption, splitting and unknown methods are refused by name", async () => {
    await expect(zipExtract(craft([{ flags: 1 }]))).rejects.toEqual(sundryError("UNSUPPORTED", "encrypted"));
    await expect(zipExtract(craft([{ method: 98 }]))).rejects.toEqual(sundryError("UNSUPPORTED", "PPMd"));
    await expect(zipExtract(changed(craft([{}]), -18))).rejects.toEqual(sundryError("UNSUPPORTED", "split"));
  });

  test("the limit counts real bytes, not claimed sizes", async () => {
    const data = (await gzipCompress(new Uint8Array(20_000_000))).subarray(10, -8);
    await expect(zipExtract(craft([{ data, method: 8, size: 5 }]), { maxOutputBytes: 5e6 })).rejects.toEqual(
      sundryError("LIMIT_EXCEEDED"),
    );
    await expect(zipExtract(craft([{ size: 2 ** 40 }]))).rejects.toEqual(
      sundryError("CHECKSUM_MISMATCH", "size"),
    );
  });

  test("one entry of a Blob is read without the rest", async () => {
    const blob = new Blob([await zipCreate({ a: noise(2e6), b: "B", c: noise(2e6) })]);
    let bytesRead = 0;
    blob.slice = (start, end) => {
      bytesRead += end - start;
      return Blob.prototype.slice.call(blob, start, end);
    };
    expect(texts(await zipExtract(blob, { filter: ({ name }) => name === "b" }))).toEqual({ b: "B" });
    expect(bytesRead).toBeLessThan(150_000);
  });
});

describe("zipAdd", () => {
  test("copies entries as they are, and replaces one in its place", async () => {
    const modified = new Date("2020-05-05T05:05:05Z");
    const before = await zipCreate(
      { first: "1", kept: { data: prose(9000), mode: 0o700, modified } },
      { level: 1 },
    );
    const after = await zipAdd(before, { added: "3", first: "one" }, { level: 9 });
    const { entries } = await zipList(after);
    expect(entries.map((entry) => entry.name)).toEqual(["first", "kept", "added"]);
    expect(entries[1]).toEqual((await zipList(before)).entries[1]);
    expect(texts(await zipExtract(after))).toMatchObject({ first: "one", added: "3" });
  });

  test("keeps the comment, a leading program and an entry that it cannot decompress", async () => {
    const after = await zipAdd(join("#!/bin/sh\n", craft([{ method: 98 }], "a comment")), { b: "B" });
    expect([indexOf(after, "#!/bin/sh\nPK"), indexOf(after, "a comment")]).toEqual([0, after.length - 9]);
    expect(await names(after)).toEqual(["a", "b"]);
  });

  test("refuses a damaged archive", async () => {
    await expect(zipAdd(craft([{ crc: 1 }]), { b: "" })).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
  });
});

test("a long stream at level 0 is a row of stored DEFLATE blocks, since Java reads no other with sizes after it", async () => {
  const content = prose(4_300_000);
  const archive = await readAll(zipStream({ a: pieces(content, [500_000]) }, { level: 0 }));
  expect([archive[8], archive.length > content.length]).toEqual([8, true]);
  expectBytes((await zipExtract(archive)).a, content);
});
