// The worker threads for bzip2's blocks, which all calls share. One that has no job does not keep the process alive.
// Node's modules are asked for on use, since some hosts that take the `node` condition lack them.
import type * as portable from "./pool.portable.js";

/** Not a literal in `resolve`, so that bundlers leave it alone. It is not found from a bundle. */
const WORKER_FILE = "#bzip2-worker";
const MOST_BY_DEFAULT = 8;
const IDLE_MS = 2000;

class Thread {
  /** A worker answers in order. */
  readonly waiting: ((answer: unknown) => void)[] = [];
  readonly #worker = new (process.getBuiltinModule("node:worker_threads").Worker)(
    process
      .getBuiltinModule("node:module")
      .createRequire(import.meta.url)
      .resolve(WORKER_FILE),
    {
      execArgv: [],
      env: {},
    },
  );
  #idle: NodeJS.Timeout | undefined;

  constructor() {
    this.#worker.on("error", () => {
      isBroken = true;
    });
    this.#worker.on("exit", () => {
      threads.delete(this);
      for (const resolve of this.waiting.splice(0)) resolve(undefined);
    });
    this.#worker.on("message", (answer) => {
      this.waiting.shift()!(answer);
      if (this.waiting.length > 0) return;
      this.#worker.unref();
      this.#idle = setTimeout(() => threads.delete(this) && this.#worker.terminate(), IDLE_MS).unref();
    });
  }

  run(job: object): Promise<unknown> {
    clearTimeout(this.#idle);
    this.#worker.ref();
    this.#worker.postMessage(job);
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

const threads = new Set<Thread>();
let isBroken = false;

export const threadCount: typeof portable.threadCount = (wanted) =>
  wanted ?? Math.min(process.getBuiltinModule("node:os")?.availableParallelism() ?? 1, MOST_BY_DEFAULT);

export const runOnThread: typeof portable.runOnThread = async (job, most) => {
  if (isBroken) return undefined;
  let [thread] = [...threads].slice(0, most).sort((a, b) => a.waiting.length - b.waiting.length);
  try {
    if (!thread || (thread.waiting.length > 0 && threads.size < most)) thread = new Thread();
  } catch {
    isBroken = true;
    return undefined;
  }
  threads.add(thread);
  return thread.run(job);
};
