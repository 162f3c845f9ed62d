import { flushLogger } from "./flush-logger.js";
import { replaceConfig } from "./replace-config.js";
import { defaultConfig, loggerState } from "./state.js";

/**
 * Writes every record so far, closes the file and the queue, and forgets the set-up and the global fields. It does
 * all that before it returns. Only async sinks can lose a record without it.
 *
 * @returns A promise that async sinks have finished. It never rejects.
 * @example
 * ```ts
 * await shutdownLogger();
 * ```
 */
export function shutdownLogger(): Promise<void> {
  replaceConfig(defaultConfig());
  loggerState().fields = undefined;
  return flushLogger();
}
