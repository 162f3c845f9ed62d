import { unlinkSync } from "node:fs";
import { ioError, quote } from "@sundry/core/internal";
import { type PathOptions, resolveLocalPath } from "./resolve-local-path.js";

/**
 * Deletes a file, or a symbolic link and not its target. Tells whether there was one.
 *
 * @throws `IO`, also for a folder.
 * @example
 * ```ts
 * deleteFile("no-such-file.tmp"); // => false
 * ```
 */
export function deleteFile(path: string | URL, options?: PathOptions): boolean {
  const target = resolveLocalPath(path, options);
  try {
    unlinkSync(target);
    return true;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return false;
    throw ioError(`delete ${quote(target)}`, cause);
  }
}
