import * as fs from "node:fs";
import { dirname } from "node:path";
import { SundryError } from "@sundry/core";
import { ioError, quote } from "@sundry/core/internal";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { statOf } from "../shared/follow-path.js";
import { isPlainName } from "./entry-path.js";
import { entryFailure, extractError } from "./extract-error.js";
import { Journal } from "./journal.js";
import { KEEP_OWNER, Owners, tryOwner } from "./owners.js";
import type { Placement, Plan } from "./plan-extraction.js";
import { modeOf, type Staging } from "./staging.js";

export interface PlaceOptions {
  readonly umask: number;
  readonly overwrite: boolean;
  readonly owners: boolean;
}

/** What the system says when the user, or the file system, cannot have links. */
const NO_LINKS = /^(?:EPERM|ENOSYS|ENOTSUP)$/;
const OWNER_BITS = 0o700;
const SETGID = 0o2000;

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes sure that every folder on disk that gets an entry can be written. A read-only one is opened if the archive
 * then gives it a mode, and refused if not.
 */
function openFolders({ folders, placements }: Plan, journal: Journal): void {
  const withMode = new Set(
    placements.flatMap(({ path, info }) => (info.isDir && info.mode !== undefined ? path : [])),
  );
  const newFolders = folders.filter(({ isNew }) => isNew);
  const seen = new Set(newFolders.map(({ path }) => path));
  for (const { path, info } of [...newFolders, ...placements.filter(({ info }) => !info.isDir)]) {
    const folder = dirname(path);
    if (seen.has(folder)) continue;
    seen.add(folder);
    try {
      const stats = statOf(folder);
      if (!stats || isWritable(folder)) continue;
      if (!withMode.has(folder))
        throw extractError(info, "its folder is read-only", { code: "IO", reason: "io-failed" });
      journal.changeMode(folder, stats.mode | OWNER_BITS, stats.mode);
    } catch (error) {
      throw entryFailure(info, error);
    }
  }
}

function makeSymlink(path: string, placement: Placement, owners: Owners): void {
  const { linkTarget, modified } = placement.info;
  try {
    fs.symlinkSync(linkTarget!, path, placement.leadsToFolder ? "dir" : "file");
  } catch (error) {
    if (!NO_LINKS.test(Object(error).code)) throw error;
    const why =
      process.platform === "win32" ? ", which on Windows takes Developer Mode or an administrator" : "";
    throw extractError(placement.info, `it is a symbolic link, and none can be made here${why}`, {
      code: "IO",
      reason: "cannot-link",
      option: "links",
      advice: 'Pass links as "copy" or "skip".',
    });
  }
  if (modified) fs.lutimesSync(path, modified, modified);
  owners.give(path, placement);
}

function makeTwin(path: string, twin: string, placement: Placement, owners: Owners): void {
  try {
    if (!placement.isCopy && !owners.needsOwnFile(placement, twin)) {
      fs.linkSync(twin, path);
      return;
    }
  } catch {
    // A file system that has no hard links, or another one than the twin's, gets a copy.
  }
  fs.copyFileSync(twin, path);
  const { atime, mtime } = fs.statSync(twin);
  fs.utimesSync(path, atime, mtime);
  owners.give(path, placement);
}

/** A file made in a setgid folder gets that folder's group, and one that is moved there has to be given it. */
function groupGiver(): (content: string, folder: string) => void {
  const groups = new Map<string, number | undefined>();
  return (content, folder) => {
    if (!groups.has(folder)) {
      const { mode, gid } = fs.statSync(folder);
      groups.set(folder, mode & SETGID ? gid : undefined);
    }
    const group = groups.get(folder);
    if (group !== undefined) tryOwner(content, { uid: KEEP_OWNER, gid: group });
  };
}

/** Only its owner may set a folder's mode and time, so those of someone else's are passed over. */
function finishFolder({ path, info }: Placement, umask: number): void {
  const mode = modeOf(info, umask);
  try {
    if (mode !== undefined) fs.chmodSync(path, mode | (fs.statSync(path).mode & SETGID));
    if (info.modified) fs.utimesSync(path, info.modified, info.modified);
  } catch (error) {
    if (!/^(?:EPERM|EACCES|EROFS|ENOTSUP)$/.test(Object(error).code)) throw entryFailure(info, error);
  }
}

/**
 * Moves finished entries into place, or on a failure puts the old files back. An abort does not stop it, so that it
 * too leaves no mix of old and new files.
 */
export async function placeEntries(
  plan: Plan,
  staging: Staging,
  { umask, overwrite, owners: restores }: PlaceOptions,
  task: Task,
): Promise<void> {
  const owners = new Owners(restores);
  const journal = new Journal(() => staging.path());
  const pause = () => task.pause().catch(() => {});
  const placed = new Map<string, string>();
  const giveGroup = groupGiver();

  /** Looks again at a path that was free. Returns `undefined` if what has come to lie there is to stay. */
  function recheck(placement: Placement): Placement | undefined {
    const { info, path } = placement;
    const old = statOf(path);
    if (!old) return placement;
    // Among the entries the plan has ruled this out, but for links on disk and the short or folded names of some file
    // systems. Anything else is the work of another process.
    if (plan.followsLinks || !isPlainName(info.name) || old.isDirectory())
      throw extractError(info, "another entry has come to lie at its path", {
        code: "IO",
        reason: "name-clash",
      });
    if (overwrite) return { ...placement, old };
    plan.skipped.push(info.name);
    return undefined;
  }

  async function place(planned: Placement): Promise<void> {
    const { content, path } = planned;
    if (content && placed.get(content) === path) {
      owners.give(path, planned);
      return;
    }
    const placement = planned.old ? planned : recheck(planned);
    if (!placement) return;
    const { old } = placement;
    const twin = content && placed.get(content);
    if (twin) await journal.moveNew((made) => makeTwin(made, twin, placement, owners), path, old);
    else if (!content) await journal.moveNew((made) => makeSymlink(made, placement, owners), path, old);
    else {
      giveGroup(content, dirname(path));
      owners.give(content, placement);
      await journal.move(content, path, old);
      placed.set(content, path);
    }
  }

  let current: ArchiveEntry | undefined;
  try {
    openFolders(plan, journal);
    // Every folder exists before any link does, so nothing is written through a link, whatever the file system takes
    // for the same name.
    const tops = new Map(
      plan.followsLinks ? [] : staging.wholeTops(plan.placements).map((top) => [top.target, top]),
    );
    for (const { path, info, isNew, replaces } of plan.folders) {
      current = info;
      const top = isNew && !replaces && tops.get(path);
      const isMoved = top && (await journal.moveFolder(top.path, path));
      if (isMoved) for (const file of top.files) placed.set(file, path + file.slice(top.path.length));
      if (replaces) await journal.moveAside(path);
      if (isNew && !isMoved) journal.makeFolder(path);
      if (task.isDue) await pause();
    }
    for (const placement of plan.placements) {
      current = placement.info;
      if (!current.isDir) await place(placement);
      if (task.isDue) await pause();
    }
  } catch (error) {
    const failure = current ? entryFailure(current, error) : error;
    if (journal.rollBack()) throw failure;
    const { message, problem = message } = ioError("extract", failure);
    const loss = `Some old files could not be put back, and are in ${quote(staging.abandon())} or beside their place.`;
    throw new SundryError("IO", `${problem} ${loss}`, {
      reason: "rollback-failed",
      entry: current?.name,
      cause: error,
    });
  }
  journal.commit();
  await staging.remove();

  // Last and deepest first, since writing into a folder changes its time and may need its old mode.
  const folders = plan.placements
    .filter(({ info }) => info.isDir)
    .sort((a, b) => b.path.length - a.path.length);
  for (const folder of folders) {
    finishFolder(folder, umask);
    owners.give(folder.path, folder);
  }
  owners.finish(task);
}
