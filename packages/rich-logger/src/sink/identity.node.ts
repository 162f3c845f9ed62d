import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { isatty } from "node:tty";
import type { StreamName } from "./types.js";

/** The same text in two processes means the same thing on the machine, whatever container or path each sees it by. */
const identityOf = ({ dev, ino }: BigIntStats) => (ino > 0 ? `${dev}:${ino}` : undefined);

/** That of stdout or stderr. A terminal has none, since only one writer can keep progress bars whole. */
export function streamIdentity(name: StreamName): string | undefined {
  const descriptor = name === "stdout" ? 1 : 2;
  try {
    // As bigint: after a plain stat of a pipe, Node stops following links in the next import.
    return isatty(descriptor) ? undefined : identityOf(fstatSync(descriptor, { bigint: true }));
  } catch {
    return undefined;
  }
}

/** That of the folder of a log file, which outlasts rotations. A device, such as `/dev/stdout`, has none. */
export function logFolderIdentity(path: string): string | undefined {
  try {
    const isDevice =
      /^\/(?:dev\/(?!shm\/)|proc\/)/.test(path) ||
      statSync(path, { throwIfNoEntry: false })?.isFile() === false;
    return isDevice ? undefined : identityOf(statSync(dirname(path), { bigint: true }));
  } catch {
    return undefined;
  }
}
