import { open } from "node:fs/promises";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { filePath } from "@sundry/core";
import { CHUNK_SIZE, ioError, quote } from "@sundry/core/internal";
import { blocks } from "../bytes/blocks.js";

/** Makes the caller's path absolute. `filePath` refuses what is not a path. */
export function resolvePath(path: string, from = "."): string {
  filePath(path);
  return resolve(from, path);
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Wraps a failed system call as `IO`. Anything else, such as a signal's reason, passes through. */
export function diskError(action: string, path: string, error: unknown): unknown {
  return "syscall" in Object(error) ? ioError(`${action} ${quote(path)}`, error) : error;
}

/** Writes a file that does not exist yet. */
export async function writeNewFile(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const file = await open(path, "wx");
  try {
    for await (const { bytes } of blocks(chunks, CHUNK_SIZE)) await file.writeFile(bytes);
  } finally {
    await file.close();
  }
}
