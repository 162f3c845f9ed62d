import { isSundryError, type SundryError } from "@sundry/core";
import { advised, ioError, quote, wordedError } from "@sundry/core/internal";
import type { Fault } from "../../archive/entry/new-entry.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";

export const OUTSIDE_FOLDER: Fault = { code: "UNSAFE_PATH", reason: "outside-folder" };
export const IN_THE_WAY: Fault = { code: "IO", reason: "in-the-way" };

export function extractError(
  { name }: ArchiveEntry,
  problem: string,
  { code = "INVALID_INPUT", reason = "invalid-entry", option, advice }: Fault = {},
): SundryError {
  return wordedError(code, advised(`Cannot extract ${quote(name)}: ${problem}.`, advice), {
    reason,
    option,
    entry: name,
  });
}

/** Names the entry in a failed system call. Anything else, such as a signal's reason, passes through. */
export function entryFailure({ name }: ArchiveEntry, cause: unknown): unknown {
  if (isSundryError(cause) && cause.reason === "file-in-use") return Object.assign(cause, { entry: name });
  return "syscall" in Object(cause) ? ioError(`extract ${quote(name)}`, cause, { entry: name }) : cause;
}
