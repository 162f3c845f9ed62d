import { checkOptions } from "../../task/check-options.js";
import { openSource } from "../../task/open-source.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { STREAM_LIMIT, Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { holdFiles } from "../entry/hold-files.js";
import type { ArchiveFiles } from "../entry/types.js";
import { zipRanges } from "./read/zip-ranges.js";
import { rewriteZip, type ZipAddOptions, zipAddOptionNames } from "./write/rewrite-zip.js";
import { STREAMED_WHOLE_BYTES } from "./write/write-zip.js";

/** `zipAddStream` of the main entry, with only DEFLATE built in. Other codecs go in `use`. */
export function zipAddStream(
  source: ArchiveSource,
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
