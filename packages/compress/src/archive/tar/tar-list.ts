import type { ArchiveInput } from "@sundry/core";
import { listEntries } from "../entry/list-entries.js";
import type { ArchiveInfo } from "../entry/types.js";
import { openTar } from "./open-tar.js";
import type { TarListOptions } from "./options.js";

/**
 * Lists the entries of a TAR archive. A compressed one is read to its end, so its checksums are verified. A
 * string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns The format, the entries and their totals.
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (64 GiB) or `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const { entries } = await tarList(await tarCreate({ latest: { linkTarget: "v2" } }));
 * entries[0]?.type; // => "symlink"
 * ```
 */
export function tarList(source: ArchiveInput, options?: TarListOptions): Promise<ArchiveInfo> {
  return listEntries(source, openTar, options);
}
