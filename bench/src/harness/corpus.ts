// Real files, from packages that the lockfile pins and from npm.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const packageFolder = (name: string) => fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));

const readPackageFile = (name: string, path: string) => readFileSync(join(packageFolder(name), path));

/** The files of a package whose paths match, by path, in order. */
function packageFiles(name: string, pattern: RegExp): [string, Buffer][] {
  const folder = packageFolder(name);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .filter((path) => pattern.test(path) && !path.includes("node_modules"))
    .sort()
    .map((path) => [path, readPackageFile(name, path)]);
}

/** 1,000 source files of highlight.js: scripts and style sheets. */
export const manyFiles = () => Object.fromEntries(packageFiles("highlight.js", /\.(js|css)$/).slice(0, 1000));

/** The TypeScript compiler: 9 MB of JavaScript. */
export const largeFile = () => readPackageFile("typescript", "lib/typescript.js");

/** The pages of the manual that comes with npm, as `.html` or `.md`. */
export function npmManual(suffix: string): string[] {
  const folder = ["../lib/node_modules/npm/docs", "node_modules/npm/docs"]
    .map((path) => join(dirname(process.execPath), path))
    .find(existsSync);
  if (!folder) throw new Error("npm's manual is not installed beside this Node.");
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(suffix),
  );
  return paths.sort().map((path) => readFileSync(join(folder, path), "utf8"));
}
