import { readdirSync, type Stats } from "node:fs";
import { dirname, sep } from "node:path";
import { quote } from "@sundry/core/internal";
import { isInside } from "@sundry/core/internal/node";
import type { TakenEntry } from "../../archive/entry/archive-reader.js";
import { passwordRequired } from "../../archive/entry/password-required.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { diskLink, follow, statOf } from "../shared/follow-path.js";
import { entryPath, type NameOptions } from "./entry-path.js";
import { entryFailure, extractError, IN_THE_WAY, OUTSIDE_FOLDER } from "./extract-error.js";
import { type Folder, Folders } from "./folders.js";
import { refuseClashes } from "./name-clashes.js";
import { copyLinks, followRenames, type PlannedEntry, skipLinks } from "./replace-links.js";

/** An entry to put in place. Its `content` is the path of a finished file. */
export interface Placement extends PlannedEntry {
  /** Absolute, with no link in the folders that lead to it. */
  readonly path: string;
  /** What is there now. */
  readonly old: Stats | undefined;
  /** Of a link. Windows has to be told. */
  leadsToFolder?: boolean;
}

export interface Plan {
  /** Each before those within it. */
  readonly folders: readonly Folder[];
  readonly placements: readonly Placement[];
  /** Placing adds those that another process has written meanwhile. */
  readonly skipped: string[];
  /** The entries that lost their path to a later one. */
  readonly lost: ReadonlySet<ArchiveEntry>;
  /** Some folder lies behind a link on disk. */
  readonly followsLinks: boolean;
}

export interface PlanOptions extends NameOptions {
  readonly overwrite: boolean;
  readonly externalLinks: boolean;
  readonly links: "create" | "copy" | "skip";
}

/** The entries by the path that each gets below the folder. Of two with one path, the later wins. */
function byPath(taken: readonly TakenEntry<string>[], options: NameOptions, task: Task) {
  const entries = new Map<string, PlannedEntry>();
  const skipped: string[] = [];
  const lost = new Set<ArchiveEntry>();
  for (const entry of taken) {
    const { name, type, isDir } = entry.info;
    const path = entryPath(entry.info, options);
    if (path === "" || type === "other") {
      if (!isDir) skipped.push(name);
      continue;
    }
    const earlier = entries.get(path);
    // tar stores a file that is named twice as a hard link to itself.
    if (entry.content !== undefined && entry.content === earlier?.content) continue;
    entries.set(path, entry);
    if (!earlier || (isDir && earlier.info.isDir)) continue;
    if (earlier.info.name !== name && [name, earlier.info.name].some((old) => options.rename(old) !== old))
      throw extractError(entry.info, `it and ${quote(earlier.info.name)} would both be ${quote(path)}`, {
        reason: "name-clash",
        option: "rename",
        advice: "Make rename return different names.",
      });
    lost.add(earlier.info);
    skipped.push(earlier.info.name);
    const later =
      earlier.info.name === name
        ? "a later entry has the same name"
        : `${quote(name)} also unpacks to ${quote(path)}`;
    task.warn({
      reason: "duplicate-name",
      message: `Left out ${quote(earlier.info.name)}, since ${later}.`,
      entry: earlier.info.name,
    });
  }
  return { entries, skipped, lost };
}

/** Refuses a link that would point outside, as the disk will be once all is in place. */
function checkLinks(root: string, { folders, placements }: Plan, externalLinks: boolean): void {
  const links = placements.filter(({ info }) => info.type === "symlink");
  if (links.length === 0) return;
  const planned = new Map(placements.map(({ path, info }) => [path, info]));
  const newFolders = new Set(folders.flatMap(({ path, isNew }) => (isNew ? path : [])));
  const isOnDisk = (path: string): boolean =>
    !newFolders.has(path) && (path === dirname(path) || isOnDisk(dirname(path)));
  const linkAt = (path: string) => {
    const info = planned.get(path);
    if (info) return info.type === "symlink" ? info.linkTarget : undefined;
    return isOnDisk(path) ? diskLink(path) : undefined;
  };
  for (const link of links) {
    const { path, info } = link;
    if (info.linkTarget === undefined)
      throw passwordRequired(`Cannot extract ${quote(info.name)}`, { entry: info.name });
    if (!/^[^\0]{1,4096}$/.test(info.linkTarget)) throw extractError(info, "its target is not a path");
    if (externalLinks && process.platform !== "win32") continue;
    const end = follow(dirname(path), info.linkTarget, linkAt);
    if (end === undefined) continue;
    if (!externalLinks && !isInside(root, end))
      throw extractError(info, "it points outside the folder", {
        ...OUTSIDE_FOLDER,
        option: "externalLinks",
        advice: "Pass externalLinks if you trust the archive.",
      });
    link.leadsToFolder =
      newFolders.has(end) ||
      (planned.get(end)?.isDir ?? (isOnDisk(end) && statOf(end)?.isDirectory()) ?? false);
  }
}

/** Decides where each entry goes, and throws before anything is written if one of them cannot. */
export async function planExtraction(
  root: string,
  taken: readonly TakenEntry<string>[],
  options: PlanOptions,
  task: Task,
): Promise<Plan> {
  const { entries, skipped, lost } = byPath(taken, options, task);
  followRenames(entries, options);
  if (options.links !== "create")
    for (const { name } of options.links === "copy" ? copyLinks(entries, task) : skipLinks(entries))
      skipped.push(name);
  refuseClashes(root, entries);
  const folders = new Folders(root, entries, options.overwrite, task);
  const placements: Placement[] = [];

  function place(key: string, entry: PlannedEntry): void {
    const { info } = entry;
    const slash = key.lastIndexOf("/");
    const folder = folders.get(info.isDir ? key : key.slice(0, Math.max(0, slash)), info);
    const path = info.isDir
      ? folder.path
      : (folder.path.endsWith(sep) ? folder.path : folder.path + sep) + key.slice(slash + 1);
    const old = folder.isNew ? undefined : statOf(path);
    if (old && !options.overwrite) {
      if (!info.isDir) skipped.push(info.name);
    } else if (old?.isDirectory() && !info.isDir && readdirSync(path).length > 0) {
      throw extractError(info, "a folder of that name is in the way, and is not empty", IN_THE_WAY);
    } else {
      placements.push({ ...entry, path, old });
    }
  }

  for (const [key, entry] of entries) {
    try {
      place(key, entry);
    } catch (error) {
      throw entryFailure(entry.info, error);
    }
    if (task.isDue) await task.pause();
  }
  const plan = {
    folders: [...folders.byKey.values()],
    placements,
    skipped,
    lost,
    followsLinks: folders.followsLinks,
  };
  checkLinks(root, plan, options.externalLinks);
  return plan;
}
