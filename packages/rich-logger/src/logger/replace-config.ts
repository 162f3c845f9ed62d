import { passOnKeys, platform, setUpConsole } from "#platform";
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
  const { stream = "stderr", queue } = config;
  setUpConsole({
    stream,
    onFailure: reportFailure,
    sharedThrough: queue?.outputs?.[stream] && queue.folder,
  });
}
