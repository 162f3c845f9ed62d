import { hostProcess, ioError } from "@sundry/core/internal";
import { flushLogger } from "@sundry/rich-logger";
import { writeStdout } from "@sundry/rich-logger/internal";

/** Writes all of the text to stdout, however slowly that is read, and ends the process. */
export function printAndExit(text: string): never {
  flushLogger();
  try {
    writeStdout(text);
  } catch (cause) {
    throw ioError("write the results to stdout", cause);
  }
  return hostProcess()!.exit!();
}
