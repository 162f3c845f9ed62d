import { resolve } from "node:path";
import { filePath } from "@sundry/core";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { blocks } from "../../bytes/blocks.js";

/** Makes the caller's path absolute. `filePath` refuses what is not a path. */
export function resolvePath(path: string, from = "."): string {
  filePath(path);
  return resolve(from, path);
}

/** Joins small pieces, such as headers, so that each write is worth its system call. */
export async function* inDiskBlocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const { bytes } of blocks(chunks, CHUNK_SIZE)) yield bytes;
}

/** Windows has no `x`, so a folder from there could not be entered. Whoever may read a folder may enter it. */
export const enterable = (mode: number) => mode | ((mode & 0o444) >> 2);
