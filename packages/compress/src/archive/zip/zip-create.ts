import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { withFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { writeZip, type ZipCreateOptions, zipCreateOptionNames } from "./write/write-zip.js";

/** `zipCreate` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export async function zipCreate(
  files: ArchiveFiles,
  options?: ZipCreateOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return withFiles(files, () =>
    collect(writeZip(files, new Task(checkOptions(options, zipCreateOptionNames)), Infinity)),
  );
}
