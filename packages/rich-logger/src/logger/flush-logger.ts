import { platform } from "#platform";
import { loggerState } from "./state.js";

/**
 * Writes every record so far, those that workers have sent included. Exiting does that by itself; this is for
 * `buffer: true` in a thread that is about to be terminated, or in code that reads its own log.
 *
 * @example
 * ```ts
 * flushLogger();
 * ```
 */
export function flushLogger(): void {
  loggerState().config.flush?.();
  platform.flush();
}
