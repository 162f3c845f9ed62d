import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { MEMORY_LIMIT, Task } from "../../task/task.js";
import { withSource } from "../entry/archive-reader.js";
import { withFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { zipRanges } from "./read/zip-ranges.js";
import { rewriteZip, type ZipAddOptions, zipAddOptionNames } from "./write/rewrite-zip.js";

/** `zipAdd` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export async function zipAdd(
  source: ArchiveSource,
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
