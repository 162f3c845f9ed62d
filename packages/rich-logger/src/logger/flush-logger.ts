import { platform } from "#platform";
import { busySinks } from "./custom-sink.js";
import { loggerState } from "./state.js";

/**
 * Writes every record so far before it returns, those that workers have sent included. Exiting does that by itself;
 * this is for `buffer: true` in a thread that is about to be terminated, or in code that reads its own log.
 *
 * @returns A promise that async sinks have finished with those records. It never rejects.
 * @example
 * ```ts
 * await flushLogger();
 * ```
 */
export function flushLogger(): Promise<void> {
  loggerState().config.flush?.();
  platform.flush();
  return Promise.all(busySinks()).then(() => {});
}
