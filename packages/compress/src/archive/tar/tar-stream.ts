import { checkOptions } from "../../task/check-options.js";
import { Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { holdFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { type TarCreateOptions, tarCreateOptionNames } from "./options.js";
import { writeTar } from "./write-tar.js";

/**
 * Like `tarCreate`, in bounded memory. A TAR states an entry's size first, so give a stream as
 * `{ data, size }`; without `size` it is buffered, up to 2 GiB.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws Through the stream, what `tarCreate` throws.
 * @example
 * ```ts
 * (await tarList(tarStream({ "a.txt": { data: new Blob(["Hello"]).stream(), size: 5 } }))).totalSize; // => 5
 * ```
 */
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
