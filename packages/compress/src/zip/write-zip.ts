import { newEntries } from "../archive/new-entries.js";
import type { ArchiveFiles } from "../archive/types.js";
import type { CompressOptions } from "../task/options.js";
import { resolveLevel } from "../task/resolve-level.js";
import type { Task } from "../task/task.js";
import { writeEntries } from "./write-entries.js";
import { ZipWriter } from "./zip-writer.js";

export const DEFAULT_ZIP_LEVEL = 6;

/** Writes a whole archive, holding entries of up to `wholeBytes` in memory. The default is 4 MiB. */
export function writeZip(
  files: ArchiveFiles,
  task: Task<CompressOptions>,
  wholeBytes = 4_194_304,
): AsyncIterable<Uint8Array> {
  async function* parts(): AsyncGenerator<Uint8Array> {
    const level = resolveLevel(task.options.level, DEFAULT_ZIP_LEVEL);
    const writer = new ZipWriter();
    yield* writeEntries(writer, newEntries(files, task), level, wholeBytes, task);
    yield* writer.end();
  }
  return task.writing(parts());
}
