// What a bundler takes from the built `compress`.
import { build } from "esbuild";
import { expect, test } from "vitest";

async function bundle(names, entry, options) {
  const stdin = { contents: `export ${names} from "@sundry/${entry}";`, resolveDir: import.meta.dirname };
  const settings = { stdin, bundle: true, write: false, format: "esm", outdir: "out", metafile: true };
  const { outputFiles, metafile } = await build({ ...settings, ...options });
  const sources = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  );
  return { files: outputFiles.map(({ text }) => text), sources: sources.join("\n") };
}

test("all of lite is one file with no import()", async () => {
  const { files } = await bundle("*", "compress/lite", { splitting: true, minify: true });
  expect(files).toEqual([expect.not.stringMatching(/\bimport\(/)]);
});

const CODECS = /codec\/(?:bzip2|xz|lzma|zstd|brotli|fast-deflate)\/|inflate64|cipher\//;
const ENCODERS = /\/encode-(?!data)|fast-deflater|encrypting-writer|wasm-zstd/;

test.each(["browser", "node"])("for %s, lite brings only the codecs that are imported", async (platform) => {
  const names = "zipCreate, zipExtract, zipAdd, tarCreate, tarExtract, decompress, compressStream";
  expect((await bundle(`{ ${names} }`, "compress/lite", { platform })).sources).not.toMatch(CODECS);
  expect((await bundle("{ xzDecoder }", "compress/lite", { platform })).sources).toMatch(CODECS);
});

test.each(["browser", "node"])("for %s, a function that only reads carries no encoder", async (platform) => {
  const readers = "archiveExtract, archiveEntries, archiveList, detectFormat, decompress, decompressStream";
  expect((await bundle(`{ ${readers} }`, "compress", { platform })).sources).not.toMatch(ENCODERS);
  expect((await bundle("{ tarCreate }", "compress", { platform })).sources).toMatch(ENCODERS);
});
