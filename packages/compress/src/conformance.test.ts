import { pieces, sha256 } from "@test/bytes";
import { hasTestData, readTestData, readTestJson } from "@test/test-data";
import { describe, expect, test } from "vitest";
import {
  bz2Decompress,
  gzipDecompress,
  lzmaDecompress,
  tarExtract,
  tarList,
  zipExtract,
  zipList,
} from "./index.js";

const expected = await readTestJson("conformance/archives/expected.json", { archives: {}, compressed: {} });
const decoders = { gz: gzipDecompress, bz2: bz2Decompress, xz: lzmaDecompress, lzma: lzmaDecompress };
const read = (path) => readTestData(`conformance/archives/${path}`);

describe.skipIf(!hasTestData)("conformance", () => {
  test("the suite is whole", () => {
    expect([Object.keys(expected.archives).length, Object.keys(expected.compressed).length]).toEqual([
      88, 38,
    ]);
  });

  test.each(Object.entries(expected.archives))("%s", async (path, entries) => {
    const bytes = await read(path);
    const [list, extract] = path.endsWith(".zip") ? [zipList, zipExtract] : [tarList, tarExtract];
    const summary = ({ name, type, size, linkTarget }) => ({ name, type, size, linkTarget });
    const digests = new Map();
    for (const { name, type, sha256, linkTarget } of entries) {
      if (type === "file" || type === "hardlink") digests.set(name, sha256 ?? digests.get(linkTarget));
    }

    for (const source of [() => bytes, () => new Blob([bytes]), () => pieces(bytes, [700, 1, 4099])]) {
      expect((await list(source())).entries.map(summary)).toEqual(entries.map(summary));
      const files = Object.entries(await extract(source()));
      expect(
        new Map(await Promise.all(files.map(async ([name, data]) => [name, await sha256(data)]))),
      ).toEqual(digests);
    }
  });

  test.each(Object.entries(expected.compressed))("%s decompresses", async (path, wanted) => {
    const bytes = await read(path);
    for (const source of [bytes, pieces(bytes, [1, 13, 501])]) {
      const output = await decoders[path.split(".").at(-1)](source);
      expect({ size: output.length, sha256: await sha256(output) }).toEqual(wanted);
    }
  });
});
