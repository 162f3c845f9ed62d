import type { jobs } from "./worker/jobs.js";

type Jobs = typeof jobs;

export interface Failure {
  readonly message: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export interface RunnerEvents {
  onBusy?(isBusy: boolean): void;
  onProgress?(share: number): void;
  onFailure(failure: Failure): void;
}

/** Runs one job at a time in a Web Worker. A new job, or a cancel, ends the last one at once. */
export class Runner {
  readonly #events: RunnerEvents;
  #worker: Worker | undefined;
  #settle: ((result?: never) => void) | undefined;

  constructor(events: RunnerEvents) {
    this.#events = events;
  }

  #finish(result?: never): void {
    this.#settle?.(result);
    this.#settle = undefined;
    this.#events.onBusy?.(false);
  }

  #start(): Worker {
    const worker = new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<{ progress?: number; failure?: Failure; result?: never }>) => {
      if (data.progress === undefined) this.#finish(data.result);
      else this.#events.onProgress?.(data.progress);
      if (data.failure) this.#events.onFailure(data.failure);
    };
    worker.onerror = () => {
      this.cancel();
      this.#events.onFailure({ message: "The worker has stopped. Try again." });
    };
    return worker;
  }

  cancel(): void {
    if (!this.#settle) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish();
  }

  /** Gives `undefined` when the job fails or is cancelled. */
  run<Name extends keyof Jobs>(
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>> | undefined> {
    this.cancel();
    this.#worker ??= this.#start();
    this.#worker.postMessage({ name, args });
    this.#events.onBusy?.(true);
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }
}
