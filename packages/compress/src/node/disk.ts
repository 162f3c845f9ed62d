import { randomUUID } from "node:crypto";
import { mkdir, open, rmdir } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { filePath } from "@sundry/core";
import { CHUNK_SIZE, ioError, quote } from "@sundry/core/internal";
import { blocks } from "../bytes/blocks.js";

/** Makes the caller's path absolute. `filePath` refuses what is not a path. */
export function resolvePath(path: string, from = "."): string {
  filePath(path);
  return resolve(from, path);
}

/** A hidden path in a folder, for output that is not finished. */
export const partialPath = (folder: string) => join(folder, `.sundry-${randomUUID()}`);

export const isPartialName = (name: string) =>
  /^\.sundry-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(name);

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Wraps a failed system call as `IO`. Anything else, such as a signal's reason, passes through. */
export function diskError(action: string, path: string, error: unknown): unknown {
  return "syscall" in Object(error) ? ioError(`${action} ${quote(path)}`, error) : error;
}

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

/** Writes a file that does not exist yet. */
export async function writeNewFile(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  mode?: number,
): Promise<void> {
  const file = await open(path, "wx", mode);
  try {
    if (mode !== undefined) await file.chmod(mode);
    for await (const { bytes } of blocks(chunks, CHUNK_SIZE)) await file.writeFile(bytes);
  } finally {
    await file.close();
  }
}
