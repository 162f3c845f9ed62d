import { SundryError } from "@sundry/core";
import { ioError, quote } from "@sundry/core/internal";
import type { ArchiveEntry } from "../../archive/entry/types.js";

export function extractError(
  code: SundryError["code"],
  { name }: ArchiveEntry,
  problem: string,
): SundryError {
  return new SundryError(code, `Cannot extract ${quote(name)}: ${problem}.`, { entry: name });
}

/** Names the entry in a failed system call. Anything else, such as a signal's reason, passes through. */
export function entryFailure({ name }: ArchiveEntry, cause: unknown): unknown {
  if (!("syscall" in Object(cause))) return cause;
  return new SundryError("IO", ioError(`extract ${quote(name)}`, cause).message, { entry: name, cause });
}
