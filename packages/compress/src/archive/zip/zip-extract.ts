import type { ArchiveInput } from "@sundry/core";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles, ExtractOptions } from "../entry/types.js";
import { openZip } from "./read/open-zip.js";

/**
 * Reads the regular files of a ZIP archive into memory and verifies each one's checksum. Of two entries with
 * one name the later wins. A string is a path; from a path or a Blob, only what `filter` takes is read.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns Each file's bytes, by its name as stored.
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `UNSUPPORTED` for an encrypted or split archive; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB) or
 * `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const archive = await zipCreate({ "a.txt": "Hello", "b.md": "# Hi" });
 * const files = await zipExtract(archive, { filter: (entry) => entry.name.endsWith(".txt") });
 * Object.keys(files); // => ["a.txt"]
 * ```
 */
export function zipExtract(source: ArchiveInput, options?: ExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openZip, options);
}
