import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { resolveLocalPath } from "./resolve-local-path.js";

/**
 * The git checkout or worktree around a path, by default the working directory. Gives `undefined` outside one.
 *
 * @example
 * ```ts
 * const path = resolveLocalPath("package.json", { tld: findRepositoryRoot() });
 * ```
 */
export function findRepositoryRoot(start: string | URL = "."): string | undefined {
  for (let folder = resolveLocalPath(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}
