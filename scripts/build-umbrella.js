// Assembles the `sundry` package under dist/. npm runs this when it installs the repository from a git URL,
// in a clone that has the root's dependencies and no workspace.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { bundleForNode } from "./bundle-for-node.js";
import { listFiles, listPackages, root } from "./workspace.js";

const packages = listPackages();
const dist = join(root, "dist");

/** Lets the packages find each other, as the workspace's links do in a checkout. */
function linkSiblings() {
  for (const { directory, manifest } of packages) {
    const link = join(root, "node_modules", manifest.name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(directory, link, "junction");
  }
}

/**
 * The relative path from a file of the umbrella to what a `@sundry/*` specifier names.
 * @param {string} file
 * @param {string} folder
 * @param {string} subpath
 */
function siblingPath(file, folder, subpath) {
  const target = packages.find((found) => found.folder === folder)?.manifest.exports?.[`.${subpath}`];
  if (typeof target !== "object" || typeof target.default !== "string") {
    throw new Error(`${file} imports @sundry/${folder}${subpath}, which is not exported.`);
  }
  const isBundled = dirname(file).endsWith(`${sep}bundle`);
  return relative(
    dirname(file),
    join(dist, folder, String(isBundled ? target.node : target.default)),
  ).replaceAll(sep, "/");
}

/** @param {(typeof packages)[number]} found */
function copyPackage({ folder, directory, manifest }) {
  for (const path of listFiles(join(directory, "dist"), /\.(js|d\.ts)$/)) {
    const file = join(dist, folder, "dist", path);
    const code = readFileSync(join(directory, "dist", path), "utf8")
      .replace(/^\/\/# sourceMappingURL=.*/m, "")
      // Lines of doc comments are left as they are.
      .replace(
        /(?<=(?:from |import |import\()")@sundry\/([^/"]+)([^"]*)(?<!^\s*\*.*)/gm,
        (_, sibling, subpath) => siblingPath(file, sibling, subpath),
      );
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  // `#imports` resolve against the nearest package.json.
  const scope = { version: manifest.version, type: "module", sideEffects: false, imports: manifest.imports };
  const json = JSON.stringify(scope, (key, value) => (key === "@sundry/source" ? undefined : value), 2);
  writeFileSync(join(dist, folder, "package.json"), `${json}\n`);
}

if (!existsSync(join(root, "node_modules", ".pnpm"))) linkSiblings();
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-b", ...packages.map(({ directory }) => directory)], {
  stdio: "inherit",
});
for (const { directory } of packages) await bundleForNode(directory);
rmSync(dist, { recursive: true, force: true });
packages.forEach(copyPackage);
