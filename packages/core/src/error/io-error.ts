import { isError } from "../value/kinds.js";
import { quote } from "./describe-value.js";
import { isSundryError } from "./is-sundry-error.js";
import { SundryError } from "./sundry-error.js";

/** Wraps a failure to `action` (such as `read the stream`) as `IO`. A `SundryError` passes through. */
export function ioError(action: string, cause: unknown): SundryError {
  if (isSundryError(cause)) return cause;
  const message = isError(cause) ? cause.message : String(cause);
  // Node's messages read `ENOENT: no such file or directory, open '/path'`.
  const reason = /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? quote(message);
  return new SundryError("IO", `Cannot ${action}: ${reason}.`, { cause });
}
