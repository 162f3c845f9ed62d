import { passOnKeys, platform } from "#platform";
import { reportFailure } from "./report-failure.js";
import { type Config, loggerState } from "./state.js";

/** Writes all that the old set-up holds, closes it, and puts the new one in its place. */
export function replaceConfig(config: Config): void {
  const state = loggerState();
  platform.flush();
  state.config.close?.();
  platform.flush();
  state.config = config;
  passOnKeys(config.redact ?? []);
  platform.setUpConsole({
    onFailure: reportFailure,
    sharedThrough: config.queue?.outputs?.stderr && config.queue.folder,
  });
}
