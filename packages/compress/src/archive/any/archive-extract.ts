import type { ArchiveInput } from "@sundry/core";
import { extractFiles } from "../entry/extract-files.js";
import type { ExtractedFiles, ExtractOptions } from "../entry/types.js";
import { openArchive } from "./open-archive.js";

/**
 * Does `zipExtract` or `tarExtract`, by the archive's content.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns Each file's bytes, by its name as stored.
 * @throws What those throw.
 * @example
 * ```ts
 * Object.keys(await archiveExtract(await tarCreate({ "a.txt": "Hello" }))); // => ["a.txt"]
 * ```
 */
export function archiveExtract(source: ArchiveInput, options?: ExtractOptions): Promise<ExtractedFiles> {
  return extractFiles(source, openArchive, options);
}
