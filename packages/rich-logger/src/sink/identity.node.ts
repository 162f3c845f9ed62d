import { fstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { isatty } from "node:tty";

/** The same text in two processes means the same thing on the machine, whatever container or path each sees it by. */
const identityOf = ({ dev, ino }: { dev: number; ino: number }) => (ino > 0 ? `${dev}:${ino}` : undefined);

/** That of stderr. A terminal has none, since only one writer can keep progress bars whole. */
export function stderrIdentity(): string | undefined {
  try {
    return isatty(2) ? undefined : identityOf(fstatSync(2));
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
    return isDevice ? undefined : identityOf(statSync(dirname(path)));
  } catch {
    return undefined;
  }
}
