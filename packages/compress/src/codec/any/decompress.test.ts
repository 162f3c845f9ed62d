import { join, text, texts } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { archiveList, compressStream, decompress, tarCreate, tarExtract, zipList } from "../../index.js";

describe.each(["gz", "bz2", "xz"])("after %s", (compression) => {
  test.each(["\n", "a signature"])("the bytes %j are passed over only with ignoreTrailing", async (junk) => {
    const data = join(
      new Uint8Array(await new Response(compressStream("Hello", compression)).arrayBuffer()),
      junk,
    );
    await expect(decompress(data)).rejects.toEqual(sundryError("INVALID_INPUT", "ignoreTrailing"));
    const warnings = [];
    const options = { ignoreTrailing: true, onWarning: (warning) => warnings.push(warning) };
    expect(text(await decompress(data, options))).toBe("Hello");
    expect(
      texts(await tarExtract(join(await tarCreate({ a: "A" }, { compression }), junk), options)),
    ).toEqual({ a: "A" });
    expect(warnings).toHaveLength(2);
  });
});

test.each([
  [".Z", [0x1f, 0x9d, 0x90]],
  ["lz4", [0x04, 0x22, 0x4d, 0x18]],
  ["lzip", "LZIP\x01"],
])("%s is named, as not supported", async (name, signature) => {
  for (const read of [decompress, archiveList, tarExtract, zipList])
    await expect(read(join(signature, [12, 0, 7, 9]))).rejects.toEqual(sundryError("UNSUPPORTED", name));
});
