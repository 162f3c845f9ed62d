import { changed, expectBytes, join, noise, pieces, prose, text, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { crc32 } from "#crc32";
import { gzipCompress, gzipDecompress, zipCreate } from "../../index.js";

const platform = async (bytes, transform) =>
  new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(transform)).arrayBuffer());

const blockMix = fc
  .array(
    fc.tuple(
      fc.constantFrom(noise, prose, (length) => new Uint8Array(length)),
      fc.nat(400_000),
      fc.nat(),
    ),
    {
      maxLength: 6,
    },
  )
  .map((parts) => join(...parts.map(([make, length, seed]) => make(length, seed))));

test("the platform's own gzip reads what we write, and we read what it writes", async () => {
  await fc.assert(
    fc.asyncProperty(blockMix, fc.integer({ min: 0, max: 9 }), async (data, level) => {
      expectBytes(await platform(await gzipCompress(data, { level }), new DecompressionStream("gzip")), data);
      expectBytes(await gzipDecompress(await platform(data, new CompressionStream("gzip"))), data);
    }),
    { numRuns: 25 },
  );
});

test.each([0, 1, 524_287, 524_288, 524_289, 1_048_576])(
  "%i bytes survive at levels 0 and 9",
  async (length) => {
    const data = prose(length);
    for (const level of [0, 9]) expectBytes(await gzipDecompress(await gzipCompress(data, { level })), data);
  },
);

test("members are joined wherever the pieces are cut, and zero padding is passed over", async () => {
  const large = prose(300_000);
  const members = [
    await gzipCompress("one "),
    await gzipCompress(""),
    await gzipCompress(large),
    await gzipCompress("!"),
  ];
  const all = join(...members, new Uint8Array(700));
  // The second size ends a piece exactly where the large member's DEFLATE stream ends.
  const deflateEnd = all.length - 700 - members[3].length - 8;
  for (const sizes of [[all.length], [deflateEnd], [5, 70_001]]) {
    expectBytes(await gzipDecompress(pieces(all, sizes)), join("one ", large, "!"));
  }
});

test("a header's extra field, name, comment and checksum are read", async () => {
  const header = join([0x1f, 0x8b, 8, 0x1e, 0, 0, 0, 0, 0, 3], [2, 0, 7, 7], "name\0", "comment\0");
  const crc = crc32(header);
  const member = join(header, [crc & 255, (crc >> 8) & 255], (await gzipCompress("body")).subarray(10));
  expect(text(await gzipDecompress(pieces(member)))).toBe("body");
  await expect(gzipDecompress(changed(member, 15))).rejects.toEqual(
    sundryError("CHECKSUM_MISMATCH", "header"),
  );
});

test("a flipped bit in a member is a checksum mismatch", async () => {
  const member = await gzipCompress(noise(100), { level: 0 });
  for (const offset of [50, -8, -1]) {
    await expect(gzipDecompress(changed(member, offset))).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
  }
});

test("bytes after the end are not ignored", async () => {
  const member = await gzipCompress("a");
  await expect(gzipDecompress(join(member, changed(member, 0)))).rejects.toEqual(
    sundryError("INVALID_INPUT", "other bytes follow", { offset: member.length }),
  );
});

test("another format is named", async () => {
  await expect(gzipDecompress(await zipCreate({ a: "" }))).rejects.toEqual(
    sundryError("INVALID_INPUT", "looks like a ZIP archive"),
  );
  await expect(gzipDecompress(utf8("Not Found"))).rejects.toEqual(
    sundryError("INVALID_INPUT", "looks like text"),
  );
});

test("a large result owns its buffer, whether or not the last trailer tells its size", async () => {
  const [short, long] = [prose(1_500_000, 2), prose(3_000_000, 3)];
  for (const members of [[long], [short, long], [long, short], [short, short]]) {
    const packed = await Promise.all(members.map((member) => gzipCompress(member, { level: 1 })));
    const output = await gzipDecompress(join(...packed));
    expectBytes(output, join(...members));
    expect([output.constructor, output.buffer.byteLength]).toEqual([Uint8Array, output.length]);
  }
});
