// Node spends most of an import on finding and linking files, so it gets each package as a few. Bundlers ask for the
// `module` condition, and get the compiler's own files, of which they can drop more.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { readManifest } from "./workspace.js";

/** @param {string} directory */
export function bundleForNode(directory) {
  const { exports = {}, dependencies, optionalDependencies, peerDependencies } = readManifest(directory);
  const entryPoints = Object.values(exports).flatMap((target) =>
    typeof target === "object" && typeof target.node === "string"
      ? { in: String(target["@sundry/source"]), out: target.node.replace(/^.*\/|\.js$/g, "") }
      : [],
  );
  if (entryPoints.length === 0) return;
  const outdir = join(directory, "dist/bundle");
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: directory,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Otherwise such a literal becomes `new RegExp`, which is built anew at each use.
    supported: { "regexp-unicode-property-escapes": true },
    conditions: ["@sundry/source"],
    external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }),
    sourcemap: true,
    sourcesContent: false,
    logLevel: "warning",
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) bundleForNode(process.cwd());
