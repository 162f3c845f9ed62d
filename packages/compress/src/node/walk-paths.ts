import { lstatSync, readdirSync, readlinkSync, type Stats, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { diskError, isInside, isPartialName, namesFolder } from "@sundry/core/internal/node";
import { entryError, PERMISSION_BITS } from "../archive/entry/new-entry.js";
import type { ArchiveEntry } from "../archive/entry/types.js";
import type { Task } from "../task/task.js";
import { resolvePath } from "./disk.js";

function describe(name: string, path: string, followsLink: boolean): ArchiveEntry {
  // Node cannot name a file whose name is not UTF-8. It counts as `other`, so that a filter can drop it.
  const throwIfNoEntry = !name.includes("\ufffd");
  const stats: Stats | undefined = (followsLink ? statSync : lstatSync)(path, { throwIfNoEntry });
  if (!stats) return Object.freeze({ name, size: 0, compressedSize: 0, isDir: false, type: "other" });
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

/** Everything at and below `paths`, once each, by path. A link is followed only where it is given as `link/`. */
export async function walkPaths(
  paths: readonly string[],
  cwd: string,
  task: Task,
): Promise<Map<string, ArchiveEntry>> {
  const found = new Map<string, ArchiveEntry>();
  const followed = new Set<string>();
  const pending = paths.map((given) => {
    const path = resolvePath(given, cwd);
    if (!isInside(cwd, path))
      throw entryError(given, "it is outside cwd, which names are relative to", "UNSAFE_PATH");
    if (namesFolder(given)) followed.add(path);
    return path;
  });
  for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
    if (found.has(path)) continue;
    try {
      const name = relative(cwd, path).replaceAll(sep, "/");
      const entry = name === "" ? undefined : describe(name, path, followed.has(path));
      if (entry) found.set(path, entry);
      if (!entry || entry.isDir)
        for (const child of readdirSync(path)) if (!isPartialName(child)) pending.push(join(path, child));
    } catch (error) {
      throw diskError("read", path, error);
    }
    if (task.isDue) await task.pause();
  }
  return found;
}
