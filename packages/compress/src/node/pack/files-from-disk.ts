import { relative } from "node:path";
import type { WarningOptions } from "@sundry/core";
import { type OptionNames, quote } from "@sundry/core/internal";
import { resolveFilter } from "../../archive/entry/archive-reader.js";
import { entryError } from "../../archive/entry/new-entry.js";
import { fileChanged } from "../../archive/entry/open-content.js";
import type { ArchiveEntry, EntryDetails } from "../../archive/entry/types.js";
import { checkOptions } from "../../task/check-options.js";
import type { TaskOptions } from "../../task/options.js";
import { resolveFlag } from "../../task/resolve-flag.js";
import { Task } from "../../task/task.js";
import { resolvePath } from "../shared/disk.js";
import { type GlobOptions, globOptionNames, resolveGlobs } from "../shared/globs.js";
import { checkUnfollowedLinks, warnOfExternalLinks } from "./check-links.js";
import { type DetailOptions, entryMaker } from "./entry-details.js";
import { resolveIgnoreFiles } from "./ignore-files.js";
import type { ChangePolicy } from "./load-file.js";
import { type FoundPath, walkPaths } from "./walk-paths.js";

export interface FilesFromDiskOptions
  extends Pick<TaskOptions, "signal">,
    WarningOptions,
    GlobOptions,
    DetailOptions {
  /** The folder that `paths` and the entries' names are relative to. Default: the working directory. */
  readonly cwd?: string | undefined;
  /** Takes only the entries for which this returns true. It is also asked about what a dropped folder holds. */
  readonly filter?: ((entry: ArchiveEntry) => boolean) | undefined;
  /** `false` keeps the order of `paths`, and sorts only within each. Default: true. */
  readonly sort?: boolean | undefined;
  /** Gives a warning, and no error, for a file that changes or goes while it is packed. Default: false. */
  readonly allowChanges?: boolean | undefined;
  /** Packs what each symbolic link points to, under the link's name, and refuses a loop. Default: false. */
  readonly followLinks?: boolean | undefined;
  /** The names of files, such as `[".gitignore"]`, whose rules are obeyed in `cwd` and every folder below, as git does. */
  readonly ignoreFiles?: string | readonly string[] | undefined;
}

export const filesFromDiskOptionNames = (): OptionNames<FilesFromDiskOptions> => ({
  ...globOptionNames(),
  signal: "",
  cwd: "base root directory",
  filter: "",
  sort: "",
  allowChanges: "",
  owners: "",
  followLinks: "follow dereference followSymlinks",
  hardLinks: "",
  prefix: "",
  mode: "",
  ignoreFiles: "gitignore",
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

/** The work of `filesFromDisk`, with checked options. What `isArchive` picks is left out. */
export async function findEntries(
  paths: readonly string[],
  options: FilesFromDiskOptions,
  isArchive?: (found: FoundPath) => boolean,
): Promise<(readonly [name: string, details: EntryDetails])[]> {
  const task = new Task(options);
  const filter = resolveFilter(options);
  const sorts = resolveFlag(options, "sort", true);
  const followLinks = resolveFlag(options, "followLinks");
  const policy = changePolicy(task, resolveFlag(options, "allowChanges"));
  const makeEntry = entryMaker(options, policy);
  const cwd = resolvePath(options.cwd ?? ".");
  const globs = await resolveGlobs(task);
  const ignoreFiles = await resolveIgnoreFiles(options.ignoreFiles, cwd, task);
  const found = await walkPaths(
    paths,
    { cwd, globs, ignoreFiles, followLinks, onVanished: policy.onVanished },
    task,
  );
  const chosen = found
    .map((item) => ({ item, name: item.info.name, rank: sorts ? leadOf(item.info.name) : item.order }))
    .sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1))
    .map(({ item }) => item)
    .filter((item) => globs.isIncluded(item.info.name) && filter(item.info) && !isArchive?.(item));
  const files = chosen.map(makeEntry);
  if (followLinks) checkUnfollowedLinks(chosen, task);
  else
    warnOfExternalLinks(
      chosen,
      paths.map((path) => relative(cwd, resolvePath(path, cwd))),
      task,
    );
  globs.finish();
  return files;
}

/**
 * Files and whole folders as the `files` of any function that writes an archive, sorted by name, with
 * `mimetype` and a JAR's manifest first. Their content is read only as it is written. With `SOURCE_DATE_EPOCH` set, every entry has that time.
 *
 * @param paths Files and folders, relative to the option `cwd`. They are also the names of the entries.
 * @throws `UNSAFE_PATH` for a path outside `cwd`; `UNSUPPORTED` for a device; `INVALID_INPUT` for a loop of links; `IO`.
 * @example
 * ```ts
 * (await filesFromDisk("README.md")).map(([name]) => name); // => ["README.md"]
 * ```
 */
export async function filesFromDisk(
  paths: string | readonly string[],
  options?: FilesFromDiskOptions,
): Promise<(readonly [name: string, details: EntryDetails])[]> {
  return findEntries([paths].flat(), checkOptions(options, filesFromDiskOptionNames));
}
