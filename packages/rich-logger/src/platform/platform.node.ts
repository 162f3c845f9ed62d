import { AsyncLocalStorage } from "node:async_hooks";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { consoleStream } from "../sink/console-stream.node.js";
import { flushAll } from "../sink/exit-hooks.node.js";
import { liveLines } from "../sink/live-lines.node.js";
import type { Live } from "../sink/types.js";
import { writeFully } from "../sink/write-fully.node.js";
import type { Renderable } from "../value/renderable.js";
import type { Platform } from "./types.js";

export { blockOutput } from "../sink/block-output.js";
export { logFolderIdentity, streamIdentity } from "../sink/identity.node.js";
export { openLogFile } from "../sink/log-file.node.js";
export { joinQueue, openQueue } from "../sink/queue.node.js";
export { setUpConsole } from "../sink/set-up-console.node.js";

function shortPath(place: string): string {
  try {
    const start = [`${pathToFileURL(process.cwd())}/`, process.cwd() + sep, "file://"].find((known) =>
      place.startsWith(known),
    );
    return place.slice(start?.length);
  } catch {
    // The working directory has been deleted.
    return place;
  }
}

let thread: number | undefined;

/** Asked for on use, since some hosts that take the `node` condition lack the module. */
function threadId(): number {
  thread ??= process.getBuiltinModule("node:worker_threads")?.threadId ?? 0;
  return thread;
}

export const writeStdout = (text: string) => writeFully(1, text);

/** Keeps a renderable of one line below all that is printed, where there is a terminal. */
export const showLive = (content: Renderable): Live | undefined => liveLines()?.show(content);

export const platform: Platform = {
  env: (name) => process.env[name] || undefined,
  columns: (stream) => consoleStream(stream).columns(),
  colorLevel: () => consoleStream().colorLevel(),
  ids: () => ({ pid: process.pid, thread: threadId() }),
  shortPath,
  createScope: () => new AsyncLocalStorage<object>(),
  print: (content, _, mayWait = false) => consoleStream().print(content, mayWait),
  flush: flushAll,
};

export { inheritSecrets, passOnKeys, passOnValues } from "./inherited-secrets.node.js";
export { followSecrets, publishSecrets, sealSecrets } from "./queued-secrets.node.js";
