import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { holdFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { writeZip, type ZipCreateOptions, zipCreateOptionNames } from "./write/write-zip.js";

/** `zipStream` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function zipStream(
  files: ArchiveFiles,
  options?: ZipCreateOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return toStream(
    options,
    (linked) => writeZip(files, new Task(checkOptions(linked, zipCreateOptionNames))),
    holdFiles(files),
  );
}
