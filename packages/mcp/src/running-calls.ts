const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The calls that are at work. A signal ends the process only once they have removed their partial files. */
export class RunningCalls {
  readonly #calls = new Map<Promise<unknown>, AbortController>();

  constructor() {
    for (const name of SIGNALS)
      process.once(name, async () => {
        while (this.#calls.size > 0) {
          for (const controller of this.#calls.values()) controller.abort();
          await Promise.allSettled(this.#calls.keys());
        }
        process.kill(process.pid, name);
      });
  }

  run<Result>(cancelled: AbortSignal, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const controller = new AbortController();
    const call = work(AbortSignal.any([cancelled, controller.signal])).finally(() =>
      this.#calls.delete(call),
    );
    this.#calls.set(call, controller);
    return call;
  }
}
