import { relative } from "node:path";
import { quote } from "@sundry/core/internal";
import { resolveFilter } from "../../archive/entry/archive-reader.js";
import { entryError } from "../../archive/entry/new-entry.js";
import { fileChanged } from "../../archive/entry/open-content.js";
import type { EntryDetails } from "../../archive/entry/types.js";
import { resolveFlag } from "../../task/resolve-flag.js";
import { Task } from "../../task/task.js";
import { resolvePath } from "../shared/disk.js";
import { resolveGlobs } from "../shared/globs.js";
import { checkUnfollowedLinks, warnOfExternalLinks } from "./check-links.js";
import { entryMaker } from "./entry-details.js";
import { resolveIgnoreFiles } from "./ignore-files.js";
import type { ChangePolicy } from "./load-file.js";
import type { FilesFromDiskOptions } from "./options.js";
import { type FoundPath, walkPaths } from "./walk-paths.js";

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
