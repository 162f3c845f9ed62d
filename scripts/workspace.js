import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {string | { [condition: string]: Target }} Target
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [packageManager]
 * @property {Record<string, Target>} [exports]
 * @property {Record<string, Target>} [imports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [optionalDependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} directory
 * @returns {Manifest}
 */
export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
}

/** The published packages of the workspace at `base`. */
export function listPackages(base = root) {
  return readdirSync(join(base, "packages"))
    .map((folder) => ({ folder, directory: join(base, "packages", folder) }))
    .filter(({ directory }) => existsSync(join(directory, "package.json")))
    .map((found) => ({ ...found, manifest: readManifest(found.directory) }));
}

/**
 * Paths, relative to `directory`, of the files below it that match.
 * @param {string} directory
 * @param {RegExp} pattern
 */
export function listFiles(directory, pattern) {
  return readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((path) => pattern.test(path));
}

/**
 * Packs the package in `directory` into `folder`, and returns the tarball's name.
 * @param {string} directory
 * @param {string} folder
 */
export const pack = (directory, folder) =>
  execSync(`npm pack --silent "${directory}"`, { cwd: folder, encoding: "utf8" }).trim();
