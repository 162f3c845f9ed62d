import { filePath } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";
import { resolveFilter } from "../archive/entry/archive-reader.js";
import { entryError } from "../archive/entry/new-entry.js";
import type { ArchiveEntry, EntryDetails } from "../archive/entry/types.js";
import type { TaskOptions } from "../task/options.js";
import { Task } from "../task/task.js";
import { resolvePath } from "./disk.js";
import { walkPaths } from "./walk-paths.js";

export interface FilesFromDiskOptions extends Pick<TaskOptions, "signal"> {
  /** The folder that `paths` and the entries' names are relative to. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Takes only the entries for which this returns true. It is also asked about what a dropped folder holds. */
  readonly filter?: ((entry: ArchiveEntry) => boolean) | undefined;
}

function sourceDateEpoch(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (!/^\d{1,12}$/.test(seconds)) throw invalidOption("SOURCE_DATE_EPOCH", seconds, "a number of seconds");
  return new Date(Number(seconds) * 1000);
}

function detailsOf(
  path: string,
  { name, type, size, mode, modified, linkTarget }: ArchiveEntry,
  time?: Date,
): EntryDetails {
  if (type === "other")
    throw entryError(
      name,
      "it is a device, FIFO or socket, or its name is not UTF-8. Drop it with filter",
      "UNSUPPORTED",
    );
  return {
    mode,
    modified: time ?? modified,
    linkTarget,
    ...(type === "file" && { data: filePath(path), size }),
  };
}

/**
 * Files and whole folders as the `files` of any function that writes an archive, sorted by name. Their content is
 * read only as it is written. With `SOURCE_DATE_EPOCH` set, every entry has that time.
 *
 * @throws `UNSAFE_PATH` for a path outside `cwd`; `UNSUPPORTED` for a device; `IO`.
 * @example
 * ```ts
 * (await filesFromDisk("README.md")).map(([name]) => name); // => ["README.md"]
 * ```
 */
export async function filesFromDisk(
  paths: string | readonly string[],
  options?: FilesFromDiskOptions,
): Promise<(readonly [name: string, details: EntryDetails])[]> {
  const task = new Task(options);
  const filter = resolveFilter(task.options);
  const time = sourceDateEpoch();
  return [...(await walkPaths([paths].flat(), resolvePath(task.options.cwd ?? "."), task))]
    .sort(([, a], [, b]) => (a.name < b.name ? -1 : 1))
    .filter(([, entry]) => filter(entry))
    .map(([path, entry]) => [entry.name, detailsOf(path, entry, time)] as const);
}
