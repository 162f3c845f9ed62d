import { fstatSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { filesFromDisk } from "@sundry/compress/node";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { isInside, namesFolder } from "@sundry/core/internal/node";
import { listenerFor } from "./advice.js";
import { parseMode } from "./parse-mode.js";
import type { Host, Request } from "./types.js";

/** Tells whether a path is the file that the shell has opened as stdout. */
function stdoutTest(): (path: string) => boolean {
  // As bigint: after a plain stat of a pipe, Node stops following links in the next import.
  const stdout = fstatSync(1, { bigint: true });
  return (path) => {
    const stats = stdout.isFile() ? statSync(path, { throwIfNoEntry: false, bigint: true }) : undefined;
    return stats?.ino === stdout.ino && stats.dev === stdout.dev;
  };
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** The entries for `paths`, less the archives themselves. Where one is outside, names start from the folder that holds them all. */
export async function findFiles(request: Request, host: Host, ...archives: (string | undefined)[]) {
  const { paths = [], directory = ".", isPiped, include, exclude, keepOrder, allowChanges } = request;
  const { owners, followLinks, hardLinks, prefix, mode, ignoreFiles } = request;
  const start = host.resolve(directory);
  const absolute = paths.map((path) => host.resolve(path && resolve(start, path)));
  const isStdout = isPiped ? stdoutTest() : () => false;
  if (absolute.every((path) => archives.includes(path)))
    throw new SundryError("INVALID_OPTION", `Cannot pack ${quote(paths[0]!)} into itself.`, {
      reason: "conflicting-options",
    });
  const holdsAll = (folder: string) => absolute.every((path) => isInside(folder, path));
  let cwd = holdsAll(start) ? start : dirname(absolute[0]!);
  while (!holdsAll(cwd) && cwd !== dirname(cwd)) cwd = dirname(cwd);
  const realArchives = archives.map((path) => path && realPathOf(path));
  // The slash of `link/` asks for the folder behind the link.
  const asTyped = absolute.map((path, index) => (namesFolder(paths[index]!) ? path + sep : path));
  return filesFromDisk(asTyped, {
    ...{ cwd, include, exclude, allowChanges, owners, followLinks, hardLinks, prefix, ignoreFiles },
    mode: mode === undefined ? undefined : parseMode(mode),
    sort: !keepOrder,
    signal: host.signal,
    ...listenerFor(host),
    filter({ name, type }) {
      const path = join(cwd, name);
      if (type === "other" && name.includes("\ufffd"))
        throw new SundryError("UNSUPPORTED", `Cannot add ${quote(name)}: its name is not UTF-8. Rename it.`, {
          reason: "special-file",
        });
      if (type === "other") host.onWarning(`Left out ${quote(name)}, which is a device, pipe or socket.`);
      // A link may lead to a place that the host does not allow, or to the archive.
      const mayBeBehindLink = followLinks && (type === "file" || type === "directory");
      const real = mayBeBehindLink ? realPathOf(host.resolve(path)) : undefined;
      const isArchive =
        archives.includes(path) ||
        (real !== undefined && realArchives.includes(real)) ||
        (type === "file" && isStdout(path));
      if (isArchive && absolute.includes(path))
        host.onWarning(`Left out ${quote(name)}, which is the archive itself.`);
      return type !== "other" && !isArchive;
    },
  });
}
