import { changed, join, pieces, prose, text, texts, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { gzipCompress, tarCreate, tarExtract, tarList, zipCreate } from "../../index.js";

/** One entry with any header, as other tools might write it. */
function entry(name, { flag = "0", data = "", link = "", size = utf8(data).length } = {}) {
  const blocks = new Uint8Array(512 + Math.ceil(utf8(data).length / 512) * 512);
  const fields = { 0: name, 100: "644", 124: size.toString(8), 148: " ".repeat(8), 156: flag, 157: link };
  for (const [offset, value] of Object.entries(fields)) blocks.set(join(value), Number(offset));
  blocks.set(utf8(`${blocks.reduce((sum, byte) => sum + byte).toString(8)}\0`), 148);
  blocks.set(utf8(data), 512);
  return blocks;
}

function pax(records, flag = "x") {
  const line = (record) => `${String(record.length + 5).padStart(3, "0")} ${record}\n`;
  return entry("pax", { flag, data: records.map(line).join("") });
}

const zeros = (blocks) => new Uint8Array(512 * blocks);

test("compression is detected, and checked when it is named", async () => {
  const archive = await tarCreate({ a: "A" }, { compression: "gz" });
  expect(await tarList(archive)).toMatchObject({
    format: "tar.gz",
    totalSize: 1,
    totalCompressed: archive.length,
  });
  expect(texts(await tarExtract(archive, { compression: "gz" }))).toEqual({ a: "A" });
  await expect(tarExtract(archive, { compression: "" })).rejects.toEqual(
    sundryError("INVALID_INPUT", "like gzip"),
  );
  await expect(tarExtract(archive, { compression: "lz4" })).rejects.toEqual(sundryError("INVALID_OPTION"));
  await expect(tarCreate({}, { compression: "lz4" })).rejects.toEqual(sundryError("INVALID_OPTION"));
});

test.each([
  ["a time before 1970", { modified: new Date(-86_400_000) }],
  ["a time after 2242", { modified: new Date("2300-01-01") }],
  ["a mode of 0", { mode: 0 }],
  ["a long link target", { linkTarget: "é".repeat(200) }],
])("%s is kept", async (_, details) => {
  expect((await tarList(await tarCreate({ a: details }))).entries).toMatchObject([details]);
});

test("names are kept at every length around the limits of ustar's fields and of a pax length's digits", async () => {
  const names = Array.from({ length: 1010 }, (_, length) => "n".repeat(length + 1)).flatMap((part) => [
    part,
    `é${part}`,
    `${part}/${"f".repeat(100)}`,
    `d/${part}/`,
  ]);
  const { entries } = await tarList(await tarCreate(Object.fromEntries(names.map((name) => [name, ""]))));
  expect(entries.map(({ name }) => name)).toEqual(names);
});

test("a name that spells another signature is still a TAR's", async () => {
  expect(texts(await tarExtract(await tarCreate({ "BZh91AY&SY": "A" })))).toEqual({ "BZh91AY&SY": "A" });
});

test("a ZIP, and compressed text, are named", async () => {
  await expect(tarList(await zipCreate({ a: "" }))).rejects.toEqual(
    sundryError("INVALID_INPUT", "like a ZIP"),
  );
  await expect(tarList(await gzipCompress("a,b\n"))).rejects.toEqual(
    sundryError("INVALID_INPUT", /decompressed data.*like text/),
  );
});

test("the gzip checksum after the end marker is verified", async () => {
  const archive = await gzipCompress(join(entry("a"), zeros(2000)));
  await expect(tarList(changed(archive, -6))).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
});

test("a damaged header is a checksum mismatch", async () => {
  await expect(tarList(changed(join(entry("a"), entry("b")), 512))).rejects.toEqual(
    sundryError("CHECKSUM_MISMATCH"),
  );
});

test("joined archives give all their entries, and padding after the end is passed over", async () => {
  const archive = join(entry("a"), zeros(19), entry("b"), zeros(2), "padding");
  expect(Object.keys(await tarExtract(archive))).toEqual(["a", "b"]);
});

test("a zeroed header does not end the archive in silence", async () => {
  const lost = entry("b", { data: "content" }).subarray(512);
  for (const bytes of [
    join(entry("a"), zeros(1), lost),
    join(entry("a"), zeros(8), lost, entry("c")),
    join(zeros(64), lost),
  ]) {
    await expect(tarExtract(bytes)).rejects.toEqual(sundryError("INVALID_INPUT", "zeros"));
  }
});

test("a hard link gets a copy of what its target held at that point", async () => {
  const link = (name, target) => entry(name, { flag: "1", link: target });
  const archive = join(
    entry("./a", { data: "1" }),
    link("b", "a"),
    entry("./a", { data: "2" }),
    link("c", "b"),
  );
  const files = await tarExtract(archive);
  expect(texts(files)).toEqual({ "./a": "2", b: "1", c: "1" });
  expect(files.b).not.toBe(files.c);

  const filter = ({ name }) => name === "c";
  expect(texts(await tarExtract(archive, { filter }))).toEqual({ c: "1" });
  await expect(tarExtract(pieces(archive, [512]), { filter })).rejects.toEqual(
    sundryError("UNSUPPORTED", "filter"),
  );
  await expect(tarExtract(link("b", "absent"))).rejects.toEqual(
    sundryError("INVALID_INPUT", "absent", { entry: "b" }),
  );
});

test("a global pax record holds until an entry's own cancels it", async () => {
  const archive = join(pax(["mtime=1000.5"], "g"), entry("a"), pax(["mtime="]), entry("b"), entry("c"));
  const { entries } = await tarList(archive);
  expect(entries.map(({ modified }) => modified.getTime())).toEqual([1_000_500, 0, 1_000_500]);
});

test("a malformed pax header or sparse map is an error", async () => {
  for (const extension of [
    entry("pax", { flag: "x", data: "99 path=a\n" }),
    pax(["size=-1"]),
    pax(["GNU.sparse.size=4", "GNU.sparse.map=2,3"]),
    pax(["GNU.sparse.size=9", "GNU.sparse.map=2,1"]),
  ]) {
    await expect(tarExtract(join(extension, entry("a", { data: "abc" })))).rejects.toEqual(
      sundryError("INVALID_INPUT"),
    );
  }
});

test("holes in a sparse file count toward the limit, and listing does not fill them", async () => {
  const archive = join(pax([`GNU.sparse.size=${2 ** 50}`, "GNU.sparse.map=0,1"]), entry("a", { data: "x" }));
  await expect(tarExtract(archive)).rejects.toEqual(sundryError("LIMIT_EXCEEDED"));
  for (const bytes of [archive, await gzipCompress(archive)])
    expect((await tarList(bytes)).totalSize).toBe(2 ** 50);
});

test("listing a compressed TAR stops at the limit", async () => {
  const archive = await tarCreate({ a: new Uint8Array(5e6) }, { compression: "gz" });
  await expect(tarList(archive, { maxOutputBytes: 1e6 })).rejects.toEqual(sundryError("LIMIT_EXCEEDED"));
});

test("a size that the archive only claims is not allocated", async () => {
  await expect(tarExtract(entry("a", { size: 8e9, data: "x" }))).rejects.toEqual(
    sundryError("TRUNCATED", 'TAR entry "a"', { entry: "a" }),
  );
});

test("names that are not UTF-8 never replace each other", async () => {
  const archive = join(entry([0xe4], { data: "1" }), entry([0xf6], { data: "2" }));
  await expect(tarExtract(archive)).rejects.toEqual(sundryError("INVALID_INPUT", "nameEncoding"));
  expect(text((await tarExtract(archive, { nameEncoding: "latin1" })).ö)).toBe("2");
});

test("damage that garbles the first header of a .tar.bz2 is reported by the block's checksum", async () => {
  const archive = await tarCreate({ a: prose(300_000) }, { compression: "bz2" });
  // This bit is in the block's starting row, so every byte comes out in another place.
  await expect(tarExtract(changed(archive, 16))).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
});

test.each([
  ["one volume of several", entry("a", { flag: "M" }), "UNSUPPORTED", "split archive"],
  ["a huge extension header", entry("a", { flag: "L", size: 2 ** 27 }), "LIMIT_EXCEEDED", "64 MiB"],
  [
    "a sparse map that is no list of numbers",
    join(pax(["GNU.sparse.major=1", "GNU.sparse.realsize=9"]), entry("a", { data: "x\n" })),
    "INVALID_INPUT",
    "sparse",
  ],
])("%s is refused", async (_, start, code, message) => {
  await expect(tarExtract(join(start, zeros(2)))).rejects.toEqual(sundryError(code, message));
});

test.each(["\0", "0"])("a v7 folder of type %j that states a size has no data", async (flag) => {
  const archive = join(
    entry("d/", { flag, size: 512 }),
    entry("d/keep", { data: "K" }),
    entry("e/", { flag, size: 1024 }),
    zeros(2),
  );
  expect((await tarList(archive)).entries.map(({ name, type }) => `${type} ${name}`)).toEqual([
    "directory d/",
    "file d/keep",
    "directory e/",
  ]);
});

test("bytes after the NUL of the checksum field do not count", async () => {
  const archive = entry("a", { data: "A" });
  archive.set(utf8("x!"), 154);
  expect(texts(await tarExtract(archive))).toEqual({ a: "A" });
});

test.each([
  ["text", join(zeros(2), prose(3000))],
  ["old entries", join(zeros(2), prose(512), entry("old"), prose(100))],
  ["old entries after a whole record", join(zeros(19), prose(512), entry("old"))],
])("%s after the end marker is passed over, with a warning", async (_, junk) => {
  const warnings = [];
  const files = await tarExtract(join(entry("a"), junk), { onWarning: (warning) => warnings.push(warning) });
  expect([Object.keys(files), warnings]).toEqual([["a"], [expect.stringContaining("after the end")]]);
});

test("what an old tar's buffer still held is no joined archive", async () => {
  const content = join(
    ...Array.from({ length: 7 }, (_, index) => entry(`f${index}`, { data: "x".repeat(600) })),
    entry("last"),
  );
  const archive = join(content, zeros(2), content.subarray(4 * 512, 20 * 512));
  const shifted = join(
    entry("first"),
    content.subarray(0, -512),
    zeros(2),
    join(entry("first"), content).subarray(4 * 512, 20 * 512),
  );
  for (const bytes of [archive, shifted]) expect((await tarList(bytes)).entries).toHaveLength(8);
});
