import type { ArchiveInput } from "@sundry/core";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles } from "../entry/types.js";
import { openTar } from "./open-tar.js";
import type { TarExtractOptions } from "./options.js";

/**
 * Reads the regular files of a TAR archive, compressed or not, into memory. A hard link gets its target's
 * bytes, and of two entries with one name the later wins. A string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns Each file's bytes, by its name as stored.
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB) or `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const files = await tarExtract(await tarCreate({ "docs/": "", "docs/a.txt": "Hello" }));
 * Object.keys(files); // => ["docs/a.txt"]
 * ```
 */
export function tarExtract(source: ArchiveInput, options?: TarExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openTar, options);
}
