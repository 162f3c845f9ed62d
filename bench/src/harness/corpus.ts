// Real files, from packages that the lockfile pins and from npm.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const packageFolder = (name: string) => fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));

const readPackageFile = (name: string, path: string) => readFileSync(join(packageFolder(name), path));

/** The files below a folder whose paths match, by path, in order. */
function filesIn(folder: string, pattern: RegExp): [string, Buffer][] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => [path, readFileSync(join(folder, path))]);
}

/** The TypeScript compiler: 9 MB of JavaScript. */
export const largeFile = () => readPackageFile("typescript", "lib/typescript.js");

function npmFolder(): string {
  const folder = ["../lib/node_modules/npm", "node_modules/npm"]
    .map((path) => join(dirname(process.execPath), path))
    .find(existsSync);
  if (!folder) throw new Error("npm is not installed beside this Node.");
  return folder;
}

/** Two real trees of source and text files in nested folders. Only the first is used for tuning. */
export const trees = (): Record<string, Record<string, Buffer>> => ({
  packages: Object.fromEntries(
    ["highlight.js", "zod", "yaml", "pino", "tar"].flatMap((name) =>
      filesIn(packageFolder(name), /^(?!.*node_modules)/).map(([path, bytes]) => [`${name}/${path}`, bytes]),
    ),
  ),
  npm: Object.fromEntries(filesIn(npmFolder(), /./)),
});

/** Two sets of a few large files. Only the first is used for tuning. */
export const largeFiles = (): Record<string, Record<string, Buffer>> => ({
  "large scripts": Object.fromEntries(
    filesIn(packageFolder("typescript"), /^lib\/(?:typescript\.js|_tsc\.js|lib\.dom\.d\.ts)$/),
  ),
  "large data": Object.fromEntries(
    filesIn(
      packageFolder("vega-datasets"),
      /^data\/(?:flights-200k\.json|zipcodes\.csv|movies\.json|earthquakes\.json)$/,
    ),
  ),
});

/** The pages of the manual that comes with npm, as `.html` or `.md`. */
export function npmManual(suffix: string): string[] {
  const folder = join(npmFolder(), "docs");
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(suffix),
  );
  return paths.sort().map((path) => readFileSync(join(folder, path), "utf8"));
}

/** Two sets of real YAML: the workflows and settings that installed packages ship, and the lockfile. */
export function yamlFiles(): Record<string, string[]> {
  const root = fileURLToPath(new URL("../../..", import.meta.url));
  return {
    "workflows and settings": filesIn(join(root, "node_modules/.pnpm"), /(?<!lock)\.ya?ml$/).map(
      ([, bytes]) => String(bytes),
    ),
    "a lockfile": [readFileSync(join(root, "pnpm-lock.yaml"), "utf8")],
  };
}

/** The READMEs of the installed packages. */
export const readmes = () =>
  filesIn(fileURLToPath(new URL("../../../node_modules/.pnpm", import.meta.url)), /\/readme\.md$/i).map(
    ([, bytes]) => String(bytes),
  );

/** News and blog pages as they were served, with their scripts and styles. Only the first half is used for tuning. */
export function newsPages(): Record<string, string[]> {
  const pages = filesIn(join(packageFolder("htmlparser-benchmark"), "files"), /\.html$/).map(([, bytes]) =>
    String(bytes),
  );
  return { "news pages": pages.slice(0, 60), "other news pages": pages.slice(-60) };
}

/** A public data set as CSV, without its last line end. */
export const dataSet = (name: string) =>
  String(readPackageFile("vega-datasets", `data/${name}.csv`)).trimEnd();
