import { lstatSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { filePath, SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { isInside } from "@sundry/core/internal/node";

/** Where the part of a path that exists really is. A link that leads nowhere has no such place. */
function realStart(path: string): string | undefined {
  try {
    lstatSync(path);
  } catch {
    return path === dirname(path) ? undefined : realStart(dirname(path));
  }
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Real, absolute paths. A relative path starts from the first. */
export type Roots = readonly [string, ...string[]];

/** Makes a path absolute, and refuses one that is outside the roots, by its spelling or through a link. */
export function confine(roots: Roots, path: string): string {
  filePath(path);
  const absolute = resolve(roots[0], path);
  const real = realStart(absolute);
  if (real === undefined || !roots.some((root) => isInside(root, real)))
    throw new SundryError("UNSAFE_PATH", `${quote(path)} is outside the root folder, or leads out of it.`, {
      reason: "outside-folder",
    });
  // A read of a pipe can wait for ever, and takes one of the few threads that all calls share.
  const stats = statSync(real);
  if (!stats.isFile() && !stats.isDirectory())
    throw new SundryError("UNSUPPORTED", `${quote(path)} is a device, pipe or socket.`, {
      reason: "special-file",
    });
  return absolute;
}
