// tar-stream and seek-bzip share no code with this package, so each is an independent judge of what it writes.
import { buffer } from "node:stream/consumers";
import { expectBytes, noise, prose } from "@test/bytes";
import fc from "fast-check";
import seekBzip from "seek-bzip";
import tarStream from "tar-stream";
import { expect, test } from "vitest";
import { bz2Compress, tarCreate, tarExtract, tarList } from "./index.js";

const segment = fc
  .string({ unit: fc.constantFrom(..."abc XYZ09._-=é東😀"), minLength: 1, maxLength: 70, size: "max" })
  .filter((part) => !/^\.\.?$/.test(part));
const path = fc.array(segment, { minLength: 1, maxLength: 5 }).map((parts) => parts.join("/"));

const entries = fc.uniqueArray(
  fc
    .record({
      name: path,
      type: fc.constantFrom("file", "file", "directory", "symlink"),
      mode: fc.integer({ min: 1, max: 0o777 }),
      seconds: fc.integer({ min: 1, max: 2 ** 31 - 1 }),
      target: path,
      size: fc.oneof(fc.constantFrom(0, 511, 512, 513), fc.nat(3000)),
    })
    .map(({ name, type, mode, seconds, target, size }) => ({
      name: type === "directory" ? `${name}/` : name,
      type,
      mode,
      modified: new Date(seconds * 1000),
      linkTarget: type === "symlink" ? target : undefined,
      data: noise(type === "file" ? size : 0, seconds),
    })),
  { selector: ({ name }) => name.replace(/\/$/, ""), minLength: 1, maxLength: 6 },
);

test("tar-stream reads what tarCreate writes", () =>
  fc.assert(
    fc.asyncProperty(entries, async (written) => {
      const archive = await tarCreate(
        written.map(({ name, type, data, ...details }) => [
          name,
          type === "file" ? { ...details, data } : details,
        ]),
      );
      const extract = tarStream.extract();
      extract.end(Buffer.from(archive));
      const read = [];
      for await (const entry of extract) {
        const { name, type, mode, mtime, linkname } = entry.header;
        const data = new Uint8Array(await buffer(entry));
        read.push({ name, type, mode, modified: mtime, linkTarget: linkname ?? undefined, data });
      }
      expect(read).toEqual(written);
    }),
  ));

test("tarList and tarExtract read what tar-stream writes", () =>
  fc.assert(
    fc.asyncProperty(entries, async (written) => {
      const pack = tarStream.pack();
      for (const { name, type, mode, modified, linkTarget, data } of written)
        pack.entry({ name, type, mode, mtime: modified, linkname: linkTarget }, Buffer.from(data));
      pack.finalize();
      const archive = await buffer(pack);
      const [listed, files] = [await tarList(archive), await tarExtract(archive)];
      const read = listed.entries.map(({ name, type, mode, modified, linkTarget }) => {
        return {
          name,
          type,
          mode,
          modified,
          linkTarget,
          data: type === "file" ? files[name] : new Uint8Array(),
        };
      });
      expect(read).toEqual(written);
    }),
  ));

test("seek-bzip reads what bz2Compress writes", () => {
  const kinds = [noise, prose, (size, seed) => noise(size, seed).map((byte) => (byte < 250 ? 7 : byte))];
  // At level 1 a block holds 100 kB, so the larger inputs have several.
  const size = fc.oneof(fc.nat(300), fc.integer({ min: 99_000, max: 250_000 }));
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...kinds),
      size,
      fc.nat(),
      fc.constantFrom(1, 1, 2, 9),
      async (make, length, seed, level) => {
        const data = make(length, seed);
        expectBytes(seekBzip.decode(Buffer.from(await bz2Compress(data, { level }))), data);
      },
    ),
    { numRuns: 30 },
  );
});
