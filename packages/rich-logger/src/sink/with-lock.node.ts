import { closeSync, openSync, rmSync, statSync } from "node:fs";
import { sleep } from "@sundry/core/internal";

/** A lock that has not changed hands for this long was left by a process that was killed. */
const STALE_MS = 2000;
const RETRY_MS = 0.2;

/** False where there can be no lock, as in a folder that is gone or read-only. */
function acquire(path: string): boolean {
  for (let holder = "", since = 0; ; sleep(RETRY_MS)) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) {
        closeSync(openSync(path, "wx"));
        return true;
      }
      const current = `${stats.ino} ${stats.ctimeMs}`;
      if (current !== holder) [holder, since] = [current, performance.now()];
      else if (performance.now() - since > STALE_MS) rmSync(path, { force: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") return false;
    }
  }
}

/** Runs `work` while no other thread or process does so under the lock at `path`. Without a lock it runs anyway. */
export function withLock<Result>(path: string, work: () => Result): Result {
  const isHeld = acquire(path);
  try {
    return work();
  } finally {
    if (isHeld) rmSync(path, { force: true });
  }
}
