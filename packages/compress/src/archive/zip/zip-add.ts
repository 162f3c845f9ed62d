import type { ArchiveInput } from "@sundry/core";
import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import { MEMORY_LIMIT, Task } from "../../task/task.js";
import { withSource } from "../entry/archive-reader.js";
import { withFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { zipRanges } from "./read/zip-ranges.js";
import { rewriteZip, type ZipAddOptions, zipAddOptionNames } from "./write/rewrite-zip.js";

/**
 * Gives a new ZIP archive with `files` added, by default at level 6. An entry of the same name is replaced
 * in its place, and keeps its mode unless one is given. `remove` leaves entries out. The others are verified and copied without recompressing, with their times, modes and
 * comments. A string is a path; that file is not changed.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws What `zipExtract` and `zipCreate` throw.
 * @example
 * ```ts
 * const archive = await zipAdd(await zipCreate({ "a.txt": "A" }), { "b.txt": "B" });
 * Object.keys(await zipExtract(archive)); // => ["a.txt", "b.txt"]
 * ```
 */
export async function zipAdd(
  source: ArchiveInput,
  files: ArchiveFiles,
  options?: ZipAddOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const task = new Task(checkOptions(options, zipAddOptionNames), MEMORY_LIMIT);
  return withFiles(files, () =>
    withSource(source, task, async (input) =>
      collect(task.writing(rewriteZip(await zipRanges(input, task), files, task, Infinity))),
    ),
  );
}
