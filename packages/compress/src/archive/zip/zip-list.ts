import type { ArchiveInput } from "@sundry/core";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo, ListOptions } from "../entry/types.js";
import { openZip } from "./read/open-zip.js";

/**
 * Lists the entries of a ZIP archive from its central directory. It reads no file's content, so it does not
 * check that the files are sound. A string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns The format, the entries and their totals.
 * @throws `TRUNCATED` or `INVALID_INPUT` for damaged input or another format; `UNSUPPORTED` for a split
 * archive; `LIMIT_EXCEEDED` past `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const { totalSize } = await zipList(await zipCreate({ "a.txt": "Hello" }));
 * totalSize; // => 5
 * ```
 */
export function zipList(source: ArchiveInput, options?: ListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openZip, options);
}
