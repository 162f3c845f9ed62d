import { randomUUID } from "node:crypto";
import { mkdir, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isInside } from "./paths.js";

/** A hidden path in a folder, for output that is not finished. */
export const partialPath = (folder: string) => join(folder, `.sundry-${randomUUID()}`);

export const isPartialName = (name: string) =>
  /^\.sundry-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(name);

/** Makes a folder for `work`. If that fails, the folders made for it go again, where they are empty. */
export async function withFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const created = await mkdir(folder, { recursive: true });
  try {
    return await work();
  } catch (error) {
    for (let path = folder; created && isInside(created, path); path = dirname(path))
      await rmdir(path).catch(() => {});
    throw error;
  }
}
