import {
  accessSync,
  chmodSync,
  constants,
  linkSync,
  lutimesSync,
  mkdirSync,
  renameSync,
  symlinkSync,
} from "node:fs";
import { dirname } from "node:path";
import type { ArchiveEntry } from "../archive/entry/types.js";
import type { Task } from "../task/task.js";
import { extractError, type Placement, statOf } from "./plan-extraction.js";

/** Every permission bit but setuid and setgid. */
const KEPT_MODE_BITS = 0o1777;

const OWNER_BITS = 0o700;

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes sure that every folder on disk that gets an entry can be written. A read-only one is opened if the archive
 * then gives it a mode, and refused if not.
 */
function openFolders(placements: readonly Placement[]): void {
  const replaced = new Set(
    placements.flatMap(({ path, info }) => (info.isDir && info.mode !== undefined ? path : [])),
  );
  const seen = new Set<string>();
  const closed: string[] = [];
  for (const { path, info, existed } of placements) {
    if (info.isDir && existed) continue;
    for (let folder = dirname(path); !seen.has(folder); folder = dirname(folder)) {
      seen.add(folder);
      if (!statOf(folder)) continue;
      if (isWritable(folder)) break;
      if (!replaced.has(folder)) throw extractError("IO", info, "its folder is read-only");
      closed.push(folder);
      break;
    }
  }
  for (const folder of closed) chmodSync(folder, statOf(folder)!.mode | OWNER_BITS);
}

function applyMetadata(path: string, { type, mode, modified }: ArchiveEntry): void {
  if (mode !== undefined && type !== "symlink") chmodSync(path, mode & KEPT_MODE_BITS);
  if (modified) lutimesSync(path, modified, modified);
}

/**
 * Moves finished entries into place. `stagingPath` gives a new path on the same file system. An abort does not stop
 * it, since that would leave a mix of old and new files.
 */
export async function placeEntries(
  placements: readonly Placement[],
  stagingPath: () => string,
  task: Task,
): Promise<void> {
  const pause = () => task.pause().catch(() => {});
  openFolders(placements);

  // Every folder exists before any link does, so nothing is written through a link, whatever the file system
  // takes for the same name.
  for (const folder of new Set(placements.map(({ path, info }) => (info.isDir ? path : dirname(path))))) {
    mkdirSync(folder, { recursive: true });
    if (task.isDue) await pause();
  }

  const placed = new Map<string, string>();
  for (const { info, content, path, existed } of placements) {
    if (info.isDir) continue;
    if (!existed && statOf(path))
      throw extractError("IO", info, "this file system gives another entry the same name");
    const twin = content && placed.get(content);
    const staged = content && !twin ? content : stagingPath();
    if (twin) linkSync(twin, staged);
    else if (content) placed.set(content, path);
    else symlinkSync(info.linkTarget!, staged);
    if (!twin) applyMetadata(staged, info);
    renameSync(staged, path);
    if (task.isDue) await pause();
  }

  // Last and deepest first, since writing into a folder changes its time and may need its old mode.
  const folders = placements.filter(({ info }) => info.isDir).sort((a, b) => b.path.length - a.path.length);
  for (const { path, info } of folders) applyMetadata(path, info);
}
