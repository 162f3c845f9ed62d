import { mkdirSync, rmdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { isInside } from "./paths.js";

/** A hidden path in a folder, for output that is not finished. */
export const partialPath = (folder: string) => join(folder, `.sundry-${crypto.randomUUID()}`);

export const isPartialName = (name: string) =>
  /^\.sundry-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(name);

/** Makes a folder. Gives a function that removes the folders that this made, where they are empty. */
export function makeFolder(folder: string): () => void {
  const created = mkdirSync(folder, { recursive: true });
  return () => {
    try {
      for (let path = folder; created && isInside(created, path); path = dirname(path)) rmdirSync(path);
    } catch {
      // Something else has come to use the folder.
    }
  };
}
