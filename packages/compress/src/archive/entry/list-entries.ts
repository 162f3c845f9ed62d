import { checkOptions } from "../../task/check-options.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { STREAM_LIMIT, Task } from "../../task/task.js";
import { type OpenArchive, withSource } from "./archive-reader.js";
import { listOptionNames } from "./option-names.js";
import type { ArchiveEntry, ArchiveFormat, ArchiveInfo, ListOptions } from "./types.js";

/** Sums up entries. `length` is that of the whole archive. */
export function summarize(format: ArchiveFormat, entries: ArchiveEntry[], length: number): ArchiveInfo {
  const sum = (of: (entry: ArchiveEntry) => number | boolean) =>
    entries.reduce((total, entry) => total + Number(of(entry)), 0);
  return Object.freeze({
    format,
    entries: Object.freeze(entries),
    totalSize: sum((entry) => entry.size),
    totalCompressed: format === "zip" ? sum((entry) => entry.compressedSize) : length,
    fileCount: sum((entry) => entry.type === "file"),
    dirCount: sum((entry) => entry.isDir),
  });
}

export async function listEntries(
  source: ArchiveSource,
  open: OpenArchive,
  options: ListOptions | undefined,
): Promise<ArchiveInfo> {
  const task = new Task(checkOptions(options, listOptionNames), STREAM_LIMIT);
  return withSource(source, task, async (input) => {
    const { format, entries } = await open(input, task);
    const found: ArchiveEntry[] = [];
    for await (const { info, pass } of entries) {
      found.push(info);
      await pass?.();
    }
    return summarize(format, found, task.totalBytes ?? task.bytesRead);
  });
}
