import { lstatSync, readlinkSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Whether a path, as typed, ends in a slash. */
export const namesFolder = (path: string) => path.endsWith("/") || path.endsWith(sep);

/** Where a path leads, also through a link whose target does not exist yet. The caller has ruled out a loop. */
export function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  // Not `join`, which would drop a `..` along with a name before it that is a link.
  return followLinks(isAbsolute(target) ? target : dirname(path) + sep + target);
}

/**
 * A glob with slashes between its folders. On Windows, `dist\tmp` names two folders. A backslash there stays an escape
 * only where it cannot be meant as a separator: in `\#name`, `a\ b` and `\[id\]`.
 */
export function globWithSlashes(glob: string): string {
  if (process.platform !== "win32") return glob;
  const escapesBrackets = /\\[)\]}]/.test(glob);
  return glob.replace(/\\/g, (backslash, at: number) => {
    const next = glob[at + 1] ?? "";
    const startsName = at === 0 || /[/\\!]/.test(glob[at - 1]!);
    const isEscape =
      next === " " || (startsName && /[#!]/.test(next)) || (escapesBrackets && /[()[\]{}]/.test(next));
    return isEscape ? backslash : "/";
  });
}
