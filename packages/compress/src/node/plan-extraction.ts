import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { dirname, isAbsolute, join, parse, sep } from "node:path";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { isInside } from "@sundry/core/internal/node";
import { isUnsafeName } from "../archive/entry/new-entry.js";
import type { TakenEntry } from "../archive/entry/take-entries.js";
import type { ArchiveEntry } from "../archive/entry/types.js";
import type { Task } from "../task/task.js";

/** An entry to put in place. Its `content` is the path of a finished file. */
export interface Placement extends TakenEntry<string> {
  /** Absolute, with no link in the folders that lead to it. */
  readonly path: string;
  readonly existed: boolean;
}

export interface PlanOptions {
  readonly strip: number;
  readonly overwrite: boolean;
  readonly externalLinks: boolean;
}

/** As many links as Linux follows in one path. */
const MAX_LINK_HOPS = 40;

export function extractError(
  code: SundryError["code"],
  { name }: ArchiveEntry,
  problem: string,
): SundryError {
  return new SundryError(code, `Cannot extract ${quote(name)}: ${problem}.`, { entry: name });
}

const split = (path: string) =>
  path.split(sep === "/" ? "/" : /[/\\]/).filter((part) => part !== "" && part !== ".");

export function statOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}

const diskLink = (path: string) => (statOf(path)?.isSymbolicLink() ? readlinkSync(path) : undefined);

/** Where `target` leads from `folder`, through the links that `linkAt` gives. A loop leads nowhere. */
function follow(
  folder: string,
  target: string,
  linkAt: (path: string) => string | undefined,
): string | undefined {
  let current = folder;
  const parts: string[] = [];
  const enter = (path: string) => {
    const root = isAbsolute(path) || /^[a-z]:/i.test(path) ? parse(path).root : "";
    if (root) current = root;
    parts.push(...split(path.slice(root.length)).reverse());
  };
  enter(target);
  for (let hops = 0; parts.length > 0; ) {
    const next = join(current, parts.pop()!);
    const link = linkAt(next);
    if (link === undefined) current = next;
    else if (++hops > MAX_LINK_HOPS) return undefined;
    else enter(link);
  }
  return current;
}

/** The entries by the path that each gets below the folder. Of two with one path, the later wins. */
function byPath(taken: readonly TakenEntry<string>[], strip: number, skipped: string[]) {
  const entries = new Map<string, TakenEntry<string>>();
  for (const entry of taken) {
    const { name, type } = entry.info;
    // Some tools give the top folder an entry of this name.
    if (/^\/+$/.test(name) && type === "directory") continue;
    // On Windows a colon names a hidden stream of another file.
    if (isUnsafeName(name) || name.includes("\0") || (sep !== "/" && name.includes(":"))) {
      throw extractError("UNSAFE_PATH", entry.info, 'its name is absolute, or has a drive or ".."');
    }
    // As in tar, a leading "./" is a component that `strip` counts.
    const path = split(name)
      .slice(Math.max(0, strip - Number(name.startsWith("./"))))
      .join("/");
    if (path !== "" && type !== "other") entries.set(path, entry);
    else if (type !== "directory") skipped.push(name);
  }
  return entries;
}

/** Decides where each entry goes, and throws before anything is written if one of them cannot. */
export async function planExtraction(
  root: string,
  taken: readonly TakenEntry<string>[],
  { strip, overwrite, externalLinks }: PlanOptions,
  task: Task,
): Promise<{ placements: Placement[]; skipped: string[] }> {
  const skipped: string[] = [];
  const entries = byPath(taken, strip, skipped);
  const folders = new Map<string, string>();

  /** The real path of a folder that is given by its components. */
  function realFolder(parts: readonly string[], info: ArchiveEntry): string {
    let real = root;
    let key = "";
    for (const part of parts) {
      key += key ? `/${part}` : part;
      let next = folders.get(key);
      if (next === undefined) {
        const type = entries.get(key)?.info.type ?? "directory";
        if (type === "symlink")
          throw extractError("UNSAFE_PATH", info, `it lies below the link ${quote(key)}`);
        if (type !== "directory")
          throw extractError("INVALID_INPUT", info, `it lies below the file ${quote(key)}`);
        next = follow(real, part, diskLink);
        if (next === undefined || !isInside(root, next)) {
          throw extractError("UNSAFE_PATH", info, `the link ${quote(key)} on disk leads outside the folder`);
        }
        if (statOf(next)?.isDirectory() === false)
          throw extractError("IO", info, `the file ${quote(key)} is in the way`);
        folders.set(key, next);
      }
      real = next;
    }
    return real;
  }

  const placements: Placement[] = [];
  for (const [key, entry] of entries) {
    const { info } = entry;
    const parts = key.split("/");
    const path = info.isDir
      ? realFolder(parts, info)
      : join(realFolder(parts.slice(0, -1), info), parts.at(-1)!);
    const existing = statOf(path);
    if (existing && !overwrite) {
      if (!info.isDir) skipped.push(info.name);
    } else if (existing?.isDirectory() && !info.isDir) {
      throw extractError("IO", info, "a folder of that name is in the way");
    } else {
      placements.push({ ...entry, path, existed: Boolean(existing) });
    }
    if (task.isDue) await task.pause();
  }

  const planned = new Map(placements.map(({ path, info }) => [path, info]));
  const linkAt = (path: string) => {
    const info = planned.get(path);
    return info ? (info.type === "symlink" ? info.linkTarget : undefined) : diskLink(path);
  };
  for (const { path, info } of placements) {
    if (info.type !== "symlink") continue;
    if (info.linkTarget === undefined) throw extractError("UNSUPPORTED", info, "it is encrypted");
    if (!/^[^\0]{1,4096}$/.test(info.linkTarget))
      throw extractError("INVALID_INPUT", info, "its target is not a path");
    const end = externalLinks ? undefined : follow(dirname(path), info.linkTarget, linkAt);
    if (end !== undefined && !isInside(root, end)) {
      throw extractError(
        "UNSAFE_PATH",
        info,
        "it points outside the folder. Pass externalLinks if you trust the archive",
      );
    }
  }
  return { placements, skipped };
}
