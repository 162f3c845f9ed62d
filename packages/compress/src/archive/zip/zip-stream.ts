import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { holdFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { writeZip, type ZipCreateOptions, zipCreateOptionNames } from "./write/write-zip.js";

/**
 * Like `zipCreate`, in bounded memory. An entry over 4 MiB streams, with its sizes after its data.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws Through the stream, what `zipCreate` throws.
 * @example
 * ```ts
 * (await zipList(zipStream({ "a.txt": new Blob(["Hello"]) }))).totalSize; // => 5
 * ```
 */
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
