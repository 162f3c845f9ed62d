import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { partialPath } from "@sundry/core/internal/node";

const MAX_LINKS = 40;

/** Where a path leads, also through a link whose target does not exist yet. Its folder is made. */
function followLinks(path: string, links = 0): string {
  fs.mkdirSync(dirname(path), { recursive: true });
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  if (links === MAX_LINKS) throw new Error("too many symbolic links");
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)), links + 1);
}

function keepAccess(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode);
}

/** Writes beside a file and then renames, so that a reader or a failure never meets half of it. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // A device or pipe cannot be replaced, and a folder gives the system's own error.
    fs.writeFileSync(path, content);
    return;
  }
  const target = followLinks(path);
  const partial = partialPath(dirname(target));
  const descriptor = fs.openSync(partial, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) keepAccess(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(partial, target);
  } catch (error) {
    fs.rmSync(partial, { force: true });
    throw error;
  }
}
