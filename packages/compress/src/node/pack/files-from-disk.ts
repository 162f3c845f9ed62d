import type { EntryDetails } from "../../archive/entry/types.js";
import { checkOptions } from "../../task/check-options.js";
import { findEntries } from "./find-entries.js";
import { type FilesFromDiskOptions, filesFromDiskOptionNames } from "./options.js";

/**
 * Files and whole folders as the `files` of any function that writes an archive, sorted by name, with
 * `mimetype` and a JAR's manifest first. Their content is read only as it is written. With `SOURCE_DATE_EPOCH` set, every entry has that time.
 *
 * @param paths Files and folders, relative to the option `cwd`. They are also the names of the entries.
 * @throws `UNSAFE_PATH` for a path outside `cwd`; `UNSUPPORTED` for a device; `INVALID_INPUT` for a loop of links; `IO`.
 * @example
 * ```ts
 * (await filesFromDisk("README.md")).map(([name]) => name); // => ["README.md"]
 * ```
 */
export async function filesFromDisk(
  paths: string | readonly string[],
  options?: FilesFromDiskOptions,
): Promise<(readonly [name: string, details: EntryDetails])[]> {
  return findEntries([paths].flat(), checkOptions(options, filesFromDiskOptionNames));
}
