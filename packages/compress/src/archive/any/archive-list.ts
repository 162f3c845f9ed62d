import type { ArchiveInput } from "@sundry/core";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo, ListOptions } from "../entry/types.js";
import { openArchive } from "./open-archive.js";

/**
 * Does `zipList` or `tarList`, by the archive's content.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns The format, the entries and their totals.
 * @throws What those throw.
 * @example
 * ```ts
 * (await archiveList(await zipCreate({ "a.txt": "Hello" }))).format; // => "zip"
 * ```
 */
export function archiveList(source: ArchiveInput, options?: ListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openArchive, options);
}
