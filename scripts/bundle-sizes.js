import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./workspace.js";

/**
 * What CI allows each import, in kB of 1,000 bytes: for its first load, and for all that it can reach. `peer` is the
 * usual import for the same job, as the benchmarks install it.
 * @type {{ name: string, from: string, most: [firstLoad: number, inOneFile: number], peer?: [name: string, from: string] }[]}
 */
export const BUDGETS = [
  { name: "zipCreate", from: "compress/lite", most: [13.2, 13.2], peer: ["zipSync", "fflate"] },
  { name: "zipExtract", from: "compress/lite", most: [15.3, 15.3], peer: ["unzipSync", "fflate"] },
  { name: "tarCreate", from: "compress/lite", most: [12.5, 12.5], peer: ["packTar", "modern-tar"] },
  { name: "tarExtract", from: "compress/lite", most: [15.3, 15.3], peer: ["unpackTar", "modern-tar"] },
  { name: "gzipDecompress", from: "compress", most: [12, 14.5], peer: ["gunzipSync", "fflate"] },
  { name: "decompress", from: "compress", most: [12.1, 94.7] },
  { name: "zipCreate", from: "compress", most: [17.5, 28.7], peer: ["ZipWriter", "@zip.js/zip.js"] },
  { name: "zipExtract", from: "compress", most: [17.2, 44.6], peer: ["ZipReader", "@zip.js/zip.js"] },
  { name: "tarCreate", from: "compress", most: [16.7, 885] },
  { name: "tarExtract", from: "compress", most: [16.8, 101] },
  { name: "archiveExtract", from: "compress", most: [21.9, 123] },
  { name: "SundryError", from: "core", most: [0.24, 0.24] },
  { name: "toCamelCase", from: "data-types", most: [0.57, 0.57], peer: ["camelCase", "es-toolkit"] },
  { name: "deepMerge", from: "data-types", most: [1.17, 1.17], peer: ["toMerged", "es-toolkit"] },
  { name: "decodeYaml", from: "data-types", most: [46, 46], peer: ["load", "js-yaml"] },
  { name: "decodeHcl2", from: "data-types", most: [10.3, 10.3] },
  { name: "csvToJson", from: "document", most: [14.1, 14.1], peer: ["default", "papaparse"] },
  { name: "markdownToHtml", from: "document", most: [61.3, 61.3], peer: ["marked", "marked"] },
  { name: "htmlToText", from: "document", most: [44.2, 44.2], peer: ["convert", "html-to-text"] },
  { name: "htmlToMarkdown", from: "document", most: [56.2, 56.2], peer: ["htmlToMarkdown", "@mdream/js"] },
  { name: "getLogger", from: "rich-logger", most: [7.4, 7.4], peer: ["default", "pino"] },
  { name: "readInputs", from: "directed-inputs", most: [19, 19], peer: ["cleanEnv", "envalid"] },
  { name: "Logging", from: "lifecycle-logging", most: [15.9, 15.9] },
];

/**
 * Bundles one import for a browser, minified.
 * @param {string} name
 * @param {string} from
 * @param {boolean} splitting
 */
const bundle = (name, from, splitting) =>
  build({
    stdin: {
      contents: `export { ${name} } from "${from}";`,
      resolveDir: join(root, from.match(/^@sundry\/[\w-]+/)?.[0].replace("@sundry", "packages") ?? "bench"),
    },
    bundle: true,
    minify: true,
    format: "esm",
    splitting,
    outdir: "out",
    write: false,
    metafile: true,
  });

/** @param {string} code */
const gzippedKilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

/**
 * The kB of an import with all its lazy chunks, as a bundler that does not split writes it.
 * @param {string} name
 * @param {string} from
 */
export async function sizeInOneFile(name, from) {
  return gzippedKilobytes((await bundle(name, from, false)).outputFiles.map(({ text }) => text).join(""));
}

/**
 * The kB that a page loads at once, where lazy chunks are files of their own.
 * @param {string} name
 * @param {string} from
 */
export async function sizeOfFirstLoad(name, from) {
  const { metafile, outputFiles } = await bundle(name, from, true);
  const { outputs } = metafile;
  const loaded = new Set(
    Object.keys(outputs).filter((path) => outputs[path]?.entryPoint?.endsWith("<stdin>")),
  );
  for (const path of loaded)
    for (const { kind, path: chunk } of outputs[path]?.imports ?? [])
      if (kind === "import-statement") loaded.add(chunk);
  return gzippedKilobytes(
    [...loaded]
      .map((path) => outputFiles.find((file) => basename(file.path) === basename(path))?.text)
      .join(""),
  );
}
