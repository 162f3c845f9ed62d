import { open } from "node:fs/promises";
import { resolve } from "node:path";
import { filePath } from "@sundry/core";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { blocks } from "../bytes/blocks.js";

/** Makes the caller's path absolute. `filePath` refuses what is not a path. */
export function resolvePath(path: string, from = "."): string {
  filePath(path);
  return resolve(from, path);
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
