// What lets several calls of one process unpack into the same folder. They read their archives side by side, and take
// turns to look at the folder and to change it.
import { realpathSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { ensureFolder, isInside } from "@sundry/core/internal/node";

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs `work` once the work of all earlier turns has ended. It must not wait for anything of the caller's. */
export function inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const result = lastTurn.then(work);
  lastTurn = result.catch(() => {}).then(() => {});
  return result;
}

const inUse = new Set<Destination>();
/** The folders that running calls have made, and that no call has yet unpacked into with success. */
const provisional = new Set<string>();

/** The folder that one call unpacks into. A new folder is removed again when every call that used it has failed. */
export class Destination {
  /** Its real path. */
  readonly root: string;

  constructor(folder: string) {
    for (const path of ensureFolder(folder)) provisional.add(realpathSync.native(path));
    this.root = realpathSync.native(folder);
    inUse.add(this);
  }

  release(hasFailed: boolean): void {
    inUse.delete(this);
    for (let path = this.root; provisional.has(path); path = dirname(path)) {
      if (hasFailed && [...inUse].some(({ root }) => isInside(path, root))) return;
      provisional.delete(path);
      try {
        if (hasFailed) rmdirSync(path);
      } catch {
        // Something else has come to use the folder.
      }
    }
  }
}
