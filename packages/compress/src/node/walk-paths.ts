import { lstatSync, readdirSync, readlinkSync, type Stats } from "node:fs";
import { join, relative, sep } from "node:path";
import { entryError, PERMISSION_BITS } from "../archive/new-entry.js";
import type { ArchiveEntry } from "../archive/types.js";
import type { Task } from "../task/task.js";
import { diskError, isInside, resolvePath } from "./disk.js";

function describe(name: string, path: string, stats: Stats): ArchiveEntry {
  const isDir = stats.isDirectory();
  const type = isDir ? "directory" : stats.isFile() ? "file" : stats.isSymbolicLink() ? "symlink" : "other";
  const size = type === "file" ? stats.size : 0;
  return Object.freeze({
    name: isDir ? `${name}/` : name,
    size,
    compressedSize: size,
    isDir,
    type,
    mode: stats.mode & PERMISSION_BITS,
    modified: stats.mtime,
    ...(type === "symlink" && { linkTarget: readlinkSync(path) }),
  });
}

/** Everything at and below `paths`, once each, by path. Links are not followed. */
export async function walkPaths(
  paths: readonly string[],
  cwd: string,
  task: Task,
): Promise<Map<string, ArchiveEntry>> {
  const found = new Map<string, ArchiveEntry>();
  const pending = paths.map((given) => {
    const path = resolvePath(given, cwd);
    if (!isInside(cwd, path))
      throw entryError(given, "it is outside cwd, which names are relative to", "UNSAFE_PATH");
    return path;
  });
  for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
    if (found.has(path)) continue;
    try {
      const name = relative(cwd, path).replaceAll(sep, "/");
      const entry = name === "" ? undefined : describe(name, path, lstatSync(path));
      if (entry) found.set(path, entry);
      if (!entry || entry.isDir) for (const child of readdirSync(path)) pending.push(join(path, child));
    } catch (error) {
      throw diskError("read", path, error);
    }
    if (task.isDue) await task.pause();
  }
  return found;
}
