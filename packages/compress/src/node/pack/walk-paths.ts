import { lstatSync, readdirSync, readlinkSync, type Stats, statSync } from "node:fs";
import { relative, sep } from "node:path";
import { advised, describeCause, quote, wordedError } from "@sundry/core/internal";
import { diskError, isInside, isPartialName, namesFolder } from "@sundry/core/internal/node";
import { entryError, PERMISSION_BITS } from "../../archive/entry/new-entry.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { enterable, resolvePath } from "../shared/disk.js";
import { CURED_BY_EXCLUDE, type Globs } from "../shared/globs.js";

export interface FoundPath {
  readonly path: string;
  readonly info: ArchiveEntry;
  readonly stats: Stats | undefined;
  /** The place in `paths` of the first one that leads to it. */
  readonly order: number;
}

function describe(name: string, path: string, stats: Stats | undefined): ArchiveEntry {
  if (!stats) return Object.freeze({ name, size: 0, compressedSize: 0, isDir: false, type: "other" });
  const isDir = stats.isDirectory();
  const type = isDir ? "directory" : stats.isFile() ? "file" : stats.isSymbolicLink() ? "symlink" : "other";
  const size = type === "file" ? stats.size : 0;
  const mode = stats.mode & PERMISSION_BITS;
  const info: ArchiveEntry = {
    name: isDir ? `${name}/` : name,
    size,
    compressedSize: size,
    isDir,
    type,
    mode: isDir && process.platform === "win32" ? enterable(mode) : mode,
    modified: stats.mtime,
  };
  return Object.freeze(type === "symlink" ? { ...info, linkTarget: readlinkSync(path) } : info);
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

/**
 * Everything at and below `paths` that is not excluded, once each. A link is followed only where it is given as `link/`.
 * `onVanished` hears of what is deleted meanwhile, and may throw.
 */
export async function walkPaths(
  paths: readonly string[],
  cwd: string,
  globs: Globs,
  task: Task,
  onVanished: (name: string) => void,
): Promise<FoundPath[]> {
  const found = new Map<string, FoundPath>();
  const followed = new Set<string>();
  const pending = paths.map((given, order) => {
    const path = resolvePath(given, cwd);
    if (!isInside(cwd, path))
      throw entryError(given, "it is outside cwd, which names are relative to", {
        code: "UNSAFE_PATH",
        reason: "outside-folder",
        option: "cwd",
      });
    if (namesFolder(given)) followed.add(path);
    return { path, name: relative(cwd, path).replaceAll(sep, "/"), order, isGiven: true };
  });

  function visit({ path, name, order, isGiven }: (typeof pending)[number]): void {
    if (name !== "") {
      if (found.has(path) || (globs.isExcluded(name) && globs.isExcluded(`${name}/`))) return;
      const stats = (followed.has(path) ? statSync : lstatSync)(path, {
        throwIfNoEntry: isGiven && !name.includes("\ufffd"),
      });
      // Node cannot name a file whose name is not UTF-8. It counts as `other`, so that a filter can drop it.
      if (!stats && !name.includes("\ufffd")) {
        onVanished(name);
        return;
      }
      const info = describe(name, path, stats);
      if (globs.isExcluded(info.name)) return;
      found.set(path, { path, info, stats, order });
      if (!info.isDir || !globs.mayHold(info.name)) return;
    }
    const folder = path.endsWith(sep) ? path : path + sep;
    for (const child of readdirSync(path))
      if (!isPartialName(child))
        pending.push({
          path: folder + child,
          name: name ? `${name}/${child}` : child,
          order,
          isGiven: false,
        });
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
