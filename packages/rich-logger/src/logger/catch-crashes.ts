import { hostProcess } from "@sundry/core/internal";
import { platform } from "#platform";
import { busySinks } from "./custom-sink.js";
import { flushLogger } from "./flush-logger.js";
import { startRecord } from "./logger.js";
import { writeEverywhere } from "./report-failure.js";
import { loggerState } from "./state.js";

/** Node's own exit code for an uncaught exception. */
const CRASH_EXIT_CODE = 1;
/** How long a crashed process waits for async sinks. The rest of the program runs on in that time. */
const SINK_WAIT_MS = 2000;

/** No level holds this record back, since it replaces the host's own report. */
function logCrash(thrown: unknown, isRejection: boolean): void {
  const builder = startRecord(loggerState(), undefined);
  builder.addArguments([isRejection ? "Unhandled rejection: %s" : "Uncaught exception: %s", thrown]);
  writeEverywhere(builder.build("critical", "sundry"));
}

function watchProcess(host: NodeJS.Process): () => void {
  // A thread's error goes on to its parent, which a handler would prevent.
  const event = platform.ids().thread ? "uncaughtExceptionMonitor" : "uncaughtException";
  function onCrash(thrown: unknown, origin: string): void {
    logCrash(thrown, origin === "unhandledRejection");
    const flushed = flushLogger();
    // With a handler of the program's own, that handler decides whether the process ends.
    if (event !== "uncaughtException" || host.listenerCount(event) > 1) return;
    const exit = () => host.exit(CRASH_EXIT_CODE);
    if (busySinks().size === 0) exit();
    host.on("exit", () => Object.assign(host, { exitCode: CRASH_EXIT_CODE }));
    setTimeout(exit, SINK_WAIT_MS);
    flushed.then(exit);
  }
  // First in line, so that a handler which exits, or which runs only once, is still there to count.
  host.prependListener(event as "uncaughtException", onCrash);
  return () => host.off(event, onCrash);
}

function watchPage(): () => void {
  const listening = new AbortController();
  for (const type of ["error", "unhandledrejection"]) {
    const onCrash = (event: Event) => {
      logCrash(event, type !== "error");
      // In a worker, that would also keep the error from the page.
      if ("document" in globalThis) event.preventDefault();
    };
    globalThis.addEventListener?.(type, onCrash, { signal: listening.signal });
  }
  return () => listening.abort();
}

/** Logs uncaught exceptions and rejections. Returns a function that stops that. */
export function catchCrashes(): () => void {
  const host = hostProcess();
  return host?.versions?.node ? watchProcess(host as NodeJS.Process) : watchPage();
}
