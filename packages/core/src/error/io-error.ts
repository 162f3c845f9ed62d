import { isError } from "../value/kinds.js";
import { quote } from "./describe-value.js";
import { isSundryError } from "./is-sundry-error.js";
import { SundryError, type SundryErrorDetails } from "./sundry-error.js";

/** What the system says of a failure, without the path. Node's messages read `ENOENT: no such file or directory, open '/path'`. */
export function describeCause(cause: unknown): string {
  const message = isError(cause) ? cause.message : String(cause);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? quote(message);
}

/** Wraps a failure to `action` (such as `read the stream`) as `IO`. A `SundryError` passes through. */
export function ioError(action: string, cause: unknown, details?: SundryErrorDetails): SundryError {
  if (isSundryError(cause)) return cause;
  const reason = Object(cause).code === "ENOENT" ? "file-not-found" : "io-failed";
  return new SundryError("IO", `Cannot ${action}: ${describeCause(cause)}.`, { reason, cause, ...details });
}
