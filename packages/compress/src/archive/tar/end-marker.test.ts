import { changed } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { tarCreate, tarExtract } from "../../index.js";

test.each([1, 300, 512, 513, 1024])(
  "a stray byte %i before the end is passed over, with a warning",
  async (back) => {
    const [tar, reasons] = [await tarCreate({ a: "A" }), []];
    const files = await tarExtract(changed(tar, tar.length - back, 1), {
      onDiagnostic: ({ reason }) => reasons.push(reason),
    });
    expect([Object.keys(files), reasons]).toEqual([["a"], ["trailing-bytes"]]);
  },
);

test("a header that is wiped but for one byte is still damage", async () => {
  const tar = (await tarCreate({ a: "A", b: "B", c: "C" })).fill(0, 1025, 1536);
  await expect(tarExtract(tar)).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
});
