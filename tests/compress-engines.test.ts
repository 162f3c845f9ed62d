import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@test/system";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { expect, test } from "vitest";

function appThatImports(name, entry) {
  const root = scratchFolder();
  symlinkSync(join(import.meta.dirname, "node_modules"), join(root, "node_modules"), "junction");
  writeFileSync(join(root, "main.js"), `import { ${name} } from "${entry}"; globalThis.used = ${name};`);
  writeFileSync(join(root, "index.html"), '<script type="module" src="main.js"></script>');
  return root;
}

test.each([
  ["gzipDecompress", "@sundry/compress"],
  ["brotliCompress", "@sundry/compress"],
  ["gzipDecompress", "@sundry/compress/lite"],
  ["zstdCompress", "@sundry/compress/lite"],
])("Vite deploys only scripts for %s of %s", async (name, entry) => {
  const root = appThatImports(name, entry);
  await vite({ root, configFile: false, logLevel: "error" });
  const files = readdirSync(join(root, "dist/assets"));
  expect([...new Set(files.map((file) => file.split(".").at(-1)))]).toEqual(["js"]);
});

test.each([
  ["browser", "zstdDecompress"],
  ["browser", "brotliDecompress"],
  ["browser", "tarExtract"],
  ["node", "tarExtract"],
])("a bundle for the %s of %s has no encoder of Zstandard or Brotli", async (platform, name) => {
  const { metafile } = await esbuild({
    entryPoints: [join(appThatImports(name, "@sundry/compress"), "main.js")],
    bundle: true,
    format: "esm",
    platform,
    conditions: ["module"],
    external: ["lzma-native"],
    write: false,
    metafile: true,
  });
  const files = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? file : []));
  expect(files).toContainEqual(expect.stringMatching(/decode-(zstd|brotli)/));
  expect(files.filter((file) => /wasm-zstd|brotli-compress|(zstd|brotli)\/encode/.test(file))).toEqual([]);
});
