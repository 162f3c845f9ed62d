import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { withFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { writeZip, type ZipCreateOptions, zipCreateOptionNames } from "./write/write-zip.js";

/**
 * Makes a ZIP archive, by default at level 6. It stores what does not shrink and turns on ZIP64 when needed.
 * The same input gives the same bytes on every run and in every time zone.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @returns The bytes of the archive.
 * @throws `UNSAFE_PATH` for a name that is absolute or holds `..`; `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * const archive = await zipCreate({ "docs/": "", "docs/a.txt": "Hello" }, { level: "best" });
 * (await zipList(archive)).fileCount; // => 1
 * ```
 */
export async function zipCreate(
  files: ArchiveFiles,
  options?: ZipCreateOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return withFiles(files, () =>
    collect(writeZip(files, new Task(checkOptions(options, zipCreateOptionNames)), Infinity)),
  );
}
