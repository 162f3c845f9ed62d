import { lstatSync, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { advised, describeCause, quote, wordedError } from "@sundry/core/internal";
import { diskError, isInside, isPartialName, namesFolder } from "@sundry/core/internal/node";
import { entryError, PERMISSION_BITS } from "../../archive/entry/new-entry.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { resolvePath } from "../shared/disk.js";
import { CURED_BY_EXCLUDE, type Globs } from "../shared/globs.js";
import type { IgnoreFiles } from "./ignore-files.js";

export interface FoundPath {
  readonly path: string;
  readonly info: ArchiveEntry;
  readonly stats: Stats | undefined;
  /** The place in `paths` of the first one that leads to it. */
  readonly order: number;
  /** Where it is, with no link on the way. */
  readonly realPath: string;
  /** It is a link that cannot be followed to an end. */
  readonly isLoop: boolean;
}

export interface WalkOptions {
  readonly cwd: string;
  readonly globs: Globs;
  readonly ignoreFiles: IgnoreFiles | undefined;
  readonly followLinks: boolean;
  /** Hears of what is deleted meanwhile, and may throw. */
  onVanished(name: string): void;
}

interface PendingPath extends Pick<FoundPath, "path" | "order"> {
  readonly name: string;
  /** Absent for one of `paths`. */
  readonly realFolder?: string;
  /** The real folders of the links that were followed to get here. */
  readonly linkFolders: readonly string[];
}

/** What is behind a link. Returns `undefined` when nothing is there. */
function behindLink(path: string, linkFolders: readonly string[]) {
  try {
    const realPath = realpathSync.native(path);
    // A folder that holds one of the links on the way leads to this link again.
    if (linkFolders.some((folder) => isInside(realPath, folder))) return "loop";
    return { realPath, stats: statSync(path) };
  } catch (error) {
    const { code } = Object(error);
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    if (code === "ELOOP") return "loop";
    throw error;
  }
}

const withSeparator = (folder: string) => (folder.endsWith(sep) ? folder : folder + sep);

/** Windows reports that everyone may write, and has no `x`. Its read-only mark means nothing on a folder. */
function modeOf(stats: Stats): number {
  if (process.platform !== "win32") return stats.mode & PERMISSION_BITS;
  return stats.isDirectory() ? 0o755 : stats.isSymbolicLink() ? 0o777 : stats.mode & 0o644;
}

function targetOf(link: string): string {
  const target = readlinkSync(link);
  return process.platform === "win32" ? target.replaceAll("\\", "/") : target;
}

function describe(name: string, path: string, stats: Stats | undefined): ArchiveEntry {
  if (!stats) return Object.freeze({ name, size: 0, compressedSize: 0, isDir: false, type: "other" });
  const isDir = stats.isDirectory();
  const type = isDir ? "directory" : stats.isFile() ? "file" : stats.isSymbolicLink() ? "symlink" : "other";
  const size = type === "file" ? stats.size : 0;
  const info: ArchiveEntry = {
    name: isDir ? `${name}/` : name,
    size,
    compressedSize: size,
    isDir,
    type,
    mode: modeOf(stats),
    modified: stats.mtime,
  };
  return Object.freeze(type === "symlink" ? { ...info, linkTarget: targetOf(path) } : info);
}

function walkError(path: string, error: unknown): unknown {
  if (Object(error).code !== "EACCES") return diskError("read", path, error);
  const { option, advice } = CURED_BY_EXCLUDE;
  return wordedError("IO", advised(`Cannot read ${quote(path)}: ${describeCause(error)}.`, advice), {
    reason: "io-failed",
    option,
    cause: error,
  });
}

/** Everything at and below `paths` that is not left out, once each. A link that is given as `link/` is always followed. */
export async function walkPaths(
  paths: readonly string[],
  { cwd, globs, ignoreFiles, followLinks, onVanished }: WalkOptions,
  task: Task,
): Promise<FoundPath[]> {
  const found = new Map<string, FoundPath>();
  const followed = new Set<string>();
  const pending = paths.map((given, order): PendingPath => {
    const path = resolvePath(given, cwd);
    if (!isInside(cwd, path))
      throw entryError(given, "it is outside cwd, which names are relative to", {
        code: "UNSAFE_PATH",
        reason: "outside-folder",
        option: "cwd",
      });
    if (namesFolder(given)) followed.add(path);
    return { path, name: relative(cwd, path).replaceAll(sep, "/"), order, linkFolders: [] };
  });

  function addChildren(
    { path, name, order }: PendingPath,
    realFolder: string,
    linkFolders: readonly string[],
  ): void {
    const folder = withSeparator(path);
    for (const child of readdirSync(path))
      if (!isPartialName(child) && !(child === ".git" && ignoreFiles?.skipsRepository))
        pending.push({
          path: folder + child,
          name: name ? `${name}/${child}` : child,
          order,
          realFolder,
          linkFolders,
        });
  }

  function isIgnored(name: string, isGiven: boolean): boolean {
    if (!ignoreFiles?.ignores(name)) return false;
    if (isGiven)
      task.warn({
        reason: "ignored-path",
        message: `Left out ${quote(name)}, which an ignore file matches.`,
        entry: name,
      });
    return true;
  }

  function visit(next: PendingPath): void {
    const { path, name, order } = next;
    if (name === "") {
      addChildren(next, realpathSync.native(path), []);
      return;
    }
    if (found.has(path) || (globs.isExcluded(name) && globs.isExcluded(`${name}/`))) return;
    const isGiven = next.realFolder === undefined;
    const own = (followed.has(path) ? statSync : lstatSync)(path, {
      throwIfNoEntry: isGiven && !name.includes("\ufffd"),
    });
    // Node cannot name a file whose name is not UTF-8. It counts as `other`, so that a filter can drop it.
    if (!own && !name.includes("\ufffd")) {
      onVanished(name);
      return;
    }
    const realFolder = next.realFolder ?? realpathSync.native(dirname(path));
    const follows = followLinks && own?.isSymbolicLink();
    const linkFolders = follows ? [...next.linkFolders, realFolder] : next.linkFolders;
    const behind = follows ? behindLink(path, linkFolders) : undefined;
    const isLoop = behind === "loop";
    const ownPath = followed.has(path)
      ? realpathSync.native(path)
      : withSeparator(realFolder) + basename(path);
    const { stats, realPath } = behind && !isLoop ? behind : { stats: own, realPath: ownPath };
    const info = describe(name, path, stats);
    // A rule for a folder also leaves out a loop, which stands for one.
    const matched = isLoop ? `${name}/` : info.name;
    if (globs.isExcluded(matched) || isIgnored(matched, isGiven)) return;
    found.set(path, { path, info, stats, order, realPath, isLoop });
    if (info.isDir && globs.mayHold(info.name)) addChildren(next, realPath, linkFolders);
  }

  pending.reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    try {
      visit(next);
    } catch (error) {
      throw walkError(next.path, error);
    }
    if (task.isDue) await task.pause();
  }
  return [...found.values()];
}
