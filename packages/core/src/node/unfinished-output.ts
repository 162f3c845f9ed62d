import { existsSync, mkdirSync, rmdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

/** A hidden path in a folder, for output that is not finished. */
export const partialPath = (folder: string) => join(folder, `.sundry-${crypto.randomUUID()}`);

export const isPartialName = (name: string) =>
  /^\.sundry-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(name);

/**
 * Makes a folder with those above it, and returns the new ones, the deepest first. Node's own answer to that has another
 * form on Windows, where it also refuses to make the root of a drive, although that exists.
 */
export function ensureFolder(folder: string): string[] {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const missing: string[] = [];
  for (let path = folder; path !== dirname(path) && !existsSync(path); path = dirname(path))
    missing.push(path);
  // Another process may have been quicker.
  return mkdirSync(folder, { recursive: true }) === undefined ? [] : missing;
}

/** Makes a folder. Returns a function that removes the folders that this made, where they are empty. */
export function makeFolder(folder: string): () => void {
  const made = ensureFolder(folder);
  return () => {
    try {
      for (const path of made) rmdirSync(path);
    } catch {
      // Something else has come to use the folder.
    }
  };
}
