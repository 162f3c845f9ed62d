import { replaceConfig } from "./replace-config.js";
import { defaultConfig, loggerState } from "./state.js";

/**
 * Writes every record so far, closes the file and the queue, and forgets the set-up and the global fields. Nothing
 * is lost without it.
 *
 * @example
 * ```ts
 * shutdownLogger();
 * ```
 */
export function shutdownLogger(): void {
  replaceConfig(defaultConfig());
  loggerState().fields = undefined;
}
