// Packs the packages into a project's vendor folder, and lists them in its package.json. They ask for each other by
// version, which pnpm and yarn would look for on the registry, so each also gets an override.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { listPackages, pack } from "./workspace.js";

const given = process.argv[2];
if (!given) throw new Error("Name the project's folder: node scripts/add-to-project.js ../my-app");
const project = resolve(given);
const path = join(project, "package.json");
const manifest = JSON.parse(readFileSync(path, "utf8"));
const vendor = join(project, "vendor");
mkdirSync(vendor, { recursive: true });

const files = Object.fromEntries(
  listPackages().map(({ directory, manifest: { name } }) => [name, `file:vendor/${pack(directory, vendor)}`]),
);
manifest.dependencies = { ...manifest.dependencies, ...files };
manifest.resolutions = { ...manifest.resolutions, ...files };
// lzma-native ships its binaries, and needs no install script.
const ignored = new Set([...(manifest.pnpm?.ignoredBuiltDependencies ?? []), "lzma-native"]);
manifest.pnpm = { ...manifest.pnpm, ignoredBuiltDependencies: [...ignored] };
writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
console.log(`Added the packages to ${path}. Now run npm, pnpm or yarn install there.`);
