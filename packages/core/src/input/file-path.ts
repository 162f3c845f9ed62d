import { files } from "#file";
import { invalidArgument } from "../error/invalid-argument.js";

/**
 * Marks a string as a path, for the functions that would take a string as content. A relative path starts
 * from the working directory.
 *
 * @throws `INVALID_INPUT` for an empty path; `UNSUPPORTED` in a browser.
 * @example
 * ```ts
 * filePath("README.md").protocol; // => "file:"
 * ```
 */
export function filePath(path: string): URL {
  if (typeof path !== "string" || path === "" || path.includes("\0")) {
    throw invalidArgument(path, "a path");
  }
  return files.toUrl(path);
}
