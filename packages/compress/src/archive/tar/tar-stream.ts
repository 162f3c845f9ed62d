import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { holdFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { type TarCreateOptions, tarCreateOptionNames } from "./options.js";
import { writeTar } from "./write-tar.js";

/** `tarStream` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function tarStream(
  files: ArchiveFiles,
  options?: TarCreateOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return toStream(
    options,
    (linked) => writeTar(files, new Task(checkOptions(linked, tarCreateOptionNames))),
    holdFiles(files),
  );
}
