import { quote } from "../error/describe-value.js";
import { ioError } from "../error/io-error.js";

/** Wraps a failed system call as `IO`. Anything else, such as a signal's reason, passes through. */
export function diskError(action: string, path: string, error: unknown): unknown {
  return "syscall" in Object(error) ? ioError(`${action} ${quote(path)}`, error) : error;
}
