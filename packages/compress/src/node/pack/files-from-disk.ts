import { pathToFileURL } from "node:url";
import type { WarningOptions } from "@sundry/core";
import { invalidOption, type OptionNames, quote } from "@sundry/core/internal";
import { resolveFilter } from "../../archive/entry/archive-reader.js";
import { type DiskEntry, diskEntries, entryError } from "../../archive/entry/new-entry.js";
import { fileChanged } from "../../archive/entry/open-content.js";
import type { ArchiveEntry, EntryDetails } from "../../archive/entry/types.js";
import { checkOptions } from "../../task/check-options.js";
import type { TaskOptions } from "../../task/options.js";
import { resolveFlag } from "../../task/resolve-flag.js";
import { Task } from "../../task/task.js";
import { resolvePath } from "../shared/disk.js";
import { type GlobOptions, globOptionNames, resolveGlobs } from "../shared/globs.js";
import { type ChangePolicy, loadFile } from "./load-file.js";
import { type FoundPath, walkPaths } from "./walk-paths.js";

export interface FilesFromDiskOptions extends Pick<TaskOptions, "signal">, WarningOptions, GlobOptions {
  /** The folder that `paths` and the entries' names are relative to. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Takes only the entries for which this returns true. It is also asked about what a dropped folder holds. */
  readonly filter?: ((entry: ArchiveEntry) => boolean) | undefined;
  /** `false` keeps the order of `paths`, and sorts only within each. Default: true. */
  readonly sort?: boolean | undefined;
  /** Gives a warning, and no error, for a file that changes or goes while it is packed. Default: false. */
  readonly allowChanges?: boolean | undefined;
}

export const filesFromDiskOptionNames = (): OptionNames<FilesFromDiskOptions> => ({
  ...globOptionNames(),
  signal: "",
  cwd: "base root directory",
  filter: "",
  sort: "",
  allowChanges: "",
});

/** What readers of EPUB, OpenDocument and JAR look for at the start of the archive, in this order. */
const LEADING = [
  /^mimetype$/,
  /^META-INF\/$/i,
  /^META-INF\/MANIFEST\.MF$/i,
  /^META-INF\/[^/]+\.(?:SF|RSA|DSA|EC)$/i,
];

function leadOf(name: string): number {
  const place = /^m/i.test(name) ? LEADING.findIndex((pattern) => pattern.test(name)) : -1;
  return place < 0 ? LEADING.length : place;
}

function changePolicy(task: Task, allowsChanges: boolean): ChangePolicy {
  const cure = { option: "allowChanges", advice: "Pass allowChanges to go on with a warning." };
  const reason = "file-changed";
  return {
    allowsChanges,
    onChanged(name) {
      if (!allowsChanges) throw fileChanged(name, cure);
      task.warn({ reason, message: `The file ${quote(name)} changed while it was being read.`, entry: name });
    },
    onVanished(name) {
      if (!allowsChanges)
        throw entryError(name, "the file was removed before it was read", { code: "IO", reason, ...cure });
      task.warn({
        reason,
        message: `Left out ${quote(name)}, which was removed before it was read.`,
        entry: name,
      });
    },
  };
}

function sourceDateEpoch(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (!/^\d{1,12}$/.test(seconds)) throw invalidOption("SOURCE_DATE_EPOCH", seconds, "a number of seconds");
  return new Date(Number(seconds) * 1000);
}

function detailsOf(
  { path, info, stats }: FoundPath,
  policy: ChangePolicy,
  time: Date | undefined,
): EntryDetails {
  const { name, type, size, mode, linkTarget } = info;
  if (type === "other")
    throw entryError(name, "it is a device, FIFO or socket, or its name is not UTF-8", {
      code: "UNSUPPORTED",
      reason: "special-file",
      option: "exclude",
      advice: "Leave it out with exclude or filter.",
    });
  const modified = time ?? info.modified;
  const data = type === "file" ? pathToFileURL(path) : undefined;
  const details = data ? { mode, modified, linkTarget, data, size } : { mode, modified, linkTarget };
  const origin: DiskEntry = { name, load: (entry) => loadFile(entry, path, stats!, policy) };
  diskEntries.set(details, origin);
  if (data) diskEntries.set(data, origin);
  return details;
}

/**
 * Files and whole folders as the `files` of any function that writes an archive, sorted by name, with
 * `mimetype` and a JAR's manifest first. Their content is read only as it is written. With `SOURCE_DATE_EPOCH` set, every entry has that time.
 *
 * @param paths Files and folders, relative to the option `cwd`. They are also the names of the entries.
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
  const task = new Task(checkOptions(options, filesFromDiskOptionNames));
  const filter = resolveFilter(task.options);
  const time = sourceDateEpoch();
  const sorts = resolveFlag(task.options, "sort", true);
  const policy = changePolicy(task, resolveFlag(task.options, "allowChanges"));
  const globs = await resolveGlobs(task);
  const found = await walkPaths(
    [paths].flat(),
    resolvePath(task.options.cwd ?? "."),
    globs,
    task,
    policy.onVanished,
  );
  const files = found
    .map((item) => ({ item, name: item.info.name, rank: sorts ? leadOf(item.info.name) : item.order }))
    .sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1))
    .filter(({ item, name }) => globs.isIncluded(name) && filter(item.info))
    .map(({ item, name }) => [name, detailsOf(item, policy, time)] as const);
  globs.finish();
  return files;
}
