import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./workspace.js";

/**
 * What each import may cost, in kB of 1,000 bytes. `target` is the aim. Where that is missed, CI holds the import to
 * `ceiling`, so that it cannot grow further. docs/performance.md says where those bytes are.
 * @type {{ name: string, from: string, target: number, ceiling?: number }[]}
 */
export const BUDGETS = [
  { name: "toCamelCase", from: "data-types", target: 0.5, ceiling: 0.56 },
  { name: "deepMerge", from: "data-types", target: 1.2 },
  { name: "decodeHcl2", from: "data-types", target: 7, ceiling: 8.4 },
  { name: "gzipDecompress", from: "compress", target: 6, ceiling: 9.25 },
  { name: "zipCreate", from: "compress", target: 9, ceiling: 13.75 },
  { name: "zipExtract", from: "compress", target: 10, ceiling: 15.2 },
  { name: "csvToJson", from: "document", target: 12 },
  { name: "htmlToText", from: "document", target: 26, ceiling: 34.45 },
  { name: "htmlToMarkdown", from: "document", target: 30, ceiling: 45.65 },
  { name: "getLogger", from: "rich-logger", target: 6, ceiling: 6.2 },
  { name: "readInputs", from: "directed-inputs", target: 7, ceiling: 12.7 },
  { name: "Logging", from: "lifecycle-logging", target: 12, ceiling: 14.55 },
];

/**
 * The kB of one import from a built package, bundled for a browser, minified and gzipped, less its lazy chunks.
 * @param {{ name: string, from: string }} budget
 */
export async function bundleSize({ name, from }) {
  const { metafile, outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from "@sundry/${from}";`,
      resolveDir: join(root, "packages", from),
    },
    bundle: true,
    minify: true,
    format: "esm",
    splitting: true,
    outdir: "out",
    write: false,
    metafile: true,
  });
  const { outputs } = metafile;
  const loaded = new Set(
    Object.keys(outputs).filter((path) => outputs[path]?.entryPoint?.endsWith("<stdin>")),
  );
  for (const path of loaded)
    for (const { kind, path: chunk } of outputs[path]?.imports ?? [])
      if (kind === "import-statement") loaded.add(chunk);
  const code = [...loaded]
    .map((path) => outputFiles.find((file) => basename(file.path) === basename(path))?.text)
    .join("");
  return gzipSync(code, { level: 9 }).length / 1000;
}
