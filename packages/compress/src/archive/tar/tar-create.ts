import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { withFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { type TarCreateOptions, tarCreateOptionNames } from "./options.js";
import { writeTar } from "./write-tar.js";

/**
 * Makes a TAR archive, uncompressed unless `compression` is given. The same input gives the same bytes on
 * every run and in every time zone.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @returns The bytes of the archive.
 * @throws `UNSAFE_PATH` for a name that is absolute or holds `..`; `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * const archive = await tarCreate({ "bin/run": { data: "#!/bin/sh\n", mode: 0o755 } }, { compression: "gz" });
 * (await tarList(archive)).format; // => "tar.gz"
 * ```
 */
export async function tarCreate(
  files: ArchiveFiles,
  options?: TarCreateOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return withFiles(files, () =>
    collect(writeTar(files, new Task(checkOptions(options, tarCreateOptionNames)))),
  );
}
