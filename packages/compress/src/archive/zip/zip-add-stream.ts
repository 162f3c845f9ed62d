import type { ArchiveInput } from "@sundry/core";
import { checkOptions } from "../../task/check-options.js";
import { openSource } from "../../task/open-source.js";
import { STREAM_LIMIT, Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { holdFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { zipRanges } from "./read/zip-ranges.js";
import { rewriteZip, type ZipAddOptions, zipAddOptionNames } from "./write/rewrite-zip.js";
import { STREAMED_WHOLE_BYTES } from "./write/write-zip.js";

/**
 * `zipAdd` as a stream, in bounded memory when the source is a path or a `Blob`. It takes all of `files`
 * before it reads any content.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws Through the stream: what `zipAdd` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * (await zipList(zipAddStream(await zipCreate({ a: "A" }), { b: "B" }))).fileCount; // => 2
 * ```
 */
export function zipAddStream(
  source: ArchiveInput,
  files: ArchiveFiles,
  options?: ZipAddOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return toStream(
    options,
    async function* (linked) {
      const task = new Task(checkOptions(linked, zipAddOptionNames), STREAM_LIMIT);
      const input = await openSource(source, task);
      try {
        yield* task.writing(rewriteZip(await zipRanges(input, task), files, task, STREAMED_WHOLE_BYTES));
        task.finish();
      } finally {
        await input.close();
      }
    },
    holdFiles(files, source),
  );
}
