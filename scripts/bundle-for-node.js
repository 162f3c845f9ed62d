// Node spends most of an import on finding and linking files, so it gets each package as a few. Bundlers ask for the
// `module` condition, and get the compiler's own files, of which they can drop more.
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { readManifest } from "./workspace.js";

/**
 * Points each `import()` of a source file at `lazy/`, and notes the file in `found`. Such a module gets its own copy of
 * what it shares with the entry points, so that code must hold no state that both need.
 * @param {Map<string, { in: string, out: string }>} found
 * @returns {import("esbuild").Plugin}
 */
const setLazyModulesAside = (found) => ({
  name: "set-lazy-modules-aside",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const out = basename(path, ".js");
      found.set(out, { in: join(resolveDir, path.replace(/\.js$/, ".ts")), out });
      return { path: `./lazy/${out}.js`, external: true };
    });
  },
});

/** @param {string} directory */
export async function bundleForNode(directory) {
  const { exports = {}, dependencies, optionalDependencies, peerDependencies } = readManifest(directory);
  const entryPoints = Object.values(exports).flatMap((target) =>
    typeof target === "object" && typeof target.node === "string"
      ? { in: String(target["@sundry/source"]), out: target.node.replace(/^.*\/|\.js$/g, "") }
      : [],
  );
  if (entryPoints.length === 0) return;
  const outdir = join(directory, "dist/bundle");
  rmSync(outdir, { recursive: true, force: true });
  /** @type {import("esbuild").BuildOptions} */
  const options = {
    absWorkingDir: directory,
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
  };
  // Built together, each piece of code that an entry point shares with a lazy module would be a file of its own.
  /** @type {Map<string, { in: string, out: string }>} */
  const lazyModules = new Map();
  await build({ ...options, entryPoints, plugins: [setLazyModulesAside(lazyModules)] });
  if (lazyModules.size > 0)
    await build({ ...options, entryPoints: [...lazyModules.values()], outdir: join(outdir, "lazy") });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleForNode(process.cwd());
