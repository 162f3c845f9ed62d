// The one way to give a file its place. Windows refuses that while another program has either file open, as editors,
// indexers and virus scanners do for a moment, so the rename is tried again.
import { chmodSync, lstatSync, renameSync } from "node:fs";
import { quote } from "../error/describe-value.js";
import { SundryError } from "../error/sundry-error.js";
import { sleep } from "../host/sleep.js";

/** The pauses between tries, which come to 2 seconds. */
const PAUSES_MS = [10, 20, 40, 80, 150, 200, 250, 250, 250, 250, 250, 250];
const OWNER_WRITE = 0o200;

function mayBeInUse(error: unknown): boolean {
  const { code } = Object(error);
  return code === "EBUSY" || (process.platform === "win32" && (code === "EPERM" || code === "EACCES"));
}

/** Windows does not replace a read-only file, as other systems do. */
function renameOverReadOnly(source: string, target: string, mode: number): void {
  chmodSync(target, mode | OWNER_WRITE);
  try {
    renameSync(source, target);
  } catch (error) {
    chmodSync(target, mode);
    throw error;
  }
}

/** Renames, and yields the time to wait before each further try. */
function* tries(source: string, target: string, shown: string): Generator<number> {
  let readOnlyMode: number | undefined;
  for (let count = 0; ; count++) {
    try {
      return readOnlyMode === undefined
        ? renameSync(source, target)
        : renameOverReadOnly(source, target, readOnlyMode);
    } catch (cause) {
      const old = mayBeInUse(cause) ? lstatSync(target, { throwIfNoEntry: false }) : undefined;
      // Windows has the same code for a folder that is in the way.
      if (!mayBeInUse(cause) || old?.isDirectory()) throw cause;
      const pause = PAUSES_MS[count];
      if (pause === undefined)
        throw new SundryError(
          "IO",
          `Cannot replace ${quote(shown)}: it is in use by another program, or is protected. Close that program and try again.`,
          { reason: "file-in-use", cause },
        );
      readOnlyMode = old?.isFile() && !(old.mode & OWNER_WRITE) ? old.mode : undefined;
      yield pause;
    }
  }
}

/** `shown` is the path that an error names. */
export function renameFileSync(source: string, target: string, shown = target): void {
  for (const pause of tries(source, target, shown)) sleep(pause);
}

/** The same, and the program goes on during the pauses. It may be the one that has the file open. */
export async function renameFile(source: string, target: string, shown = target): Promise<void> {
  for (const pause of tries(source, target, shown))
    await new Promise((resolve) => setTimeout(resolve, pause));
}
