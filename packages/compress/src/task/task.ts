import type { Diagnostic } from "@sundry/core";
import { invalidOption, limitExceeded, resolveLimit, warn } from "@sundry/core/internal";
import { nextTurn } from "../bytes/next-turn.js";
import type { ReadOptions, TaskOptions } from "./options.js";

/** The defaults of `maxOutputBytes`: 2 GiB and 64 GiB. */
export const MEMORY_LIMIT = 2_147_483_648;
export const STREAM_LIMIT = 68_719_476_736;

/** How long work may hold the event loop, in milliseconds. */
const TIME_SLICE = 12;

/** Throws when the option is not a signal, and the signal's reason when it has aborted. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && !signal?.throwIfAborted)
    throw invalidOption("signal", signal, "an AbortSignal");
  signal?.throwIfAborted();
}

/** One call's running state: it counts bytes, reports progress, enforces the limit, yields and aborts. */
export class Task<Options extends TaskOptions = TaskOptions> {
  options: Options;
  readonly maxOutputBytes: number;
  bytesRead = 0;
  bytesWritten = 0;
  totalBytes: number | undefined;
  entry: string | undefined;
  /** The input as the caller gave it. */
  declare source: unknown;
  #sliceEnd = performance.now() + TIME_SLICE;

  /** Calls that read pass their default for `maxOutputBytes`. Calls that write have no limit. */
  constructor(options: Options, defaultLimit?: number) {
    this.options = options;
    const { signal, onProgress, maxOutputBytes, use = [] }: ReadOptions = options;
    checkSignal(signal);
    if (onProgress !== undefined && typeof onProgress !== "function")
      throw invalidOption("onProgress", onProgress, "a function");
    if (!Array.isArray(use) || !use.every((codec) => codec?.provides))
      throw invalidOption("use", use, "a list of codecs");
    this.maxOutputBytes = defaultLimit
      ? resolveLimit("maxOutputBytes", maxOutputBytes, defaultLimit)
      : Infinity;
  }

  /** Records work done. */
  advance(read: number, written: number): void {
    // Some input is read twice, which is no further progress.
    this.bytesRead = Math.min(this.bytesRead + read, this.totalBytes ?? Infinity);
    this.bytesWritten += written;
    const { bytesRead, bytesWritten, totalBytes, entry, options } = this;
    if (bytesWritten > this.maxOutputBytes) {
      throw limitExceeded("The output is too large", "maxOutputBytes", this.maxOutputBytes, { entry });
    }
    options.onProgress?.(
      Object.freeze({
        bytesRead,
        bytesWritten,
        ...(totalBytes !== undefined && { totalBytes }),
        ...(entry !== undefined && { entry }),
      }),
    );
    options.signal?.throwIfAborted();
  }

  warn(diagnostic: Diagnostic): void {
    warn(this.options, diagnostic);
  }

  /** Reports the end, with the input that was skipped counted as read. */
  finish(): void {
    this.advance(this.totalBytes ?? 0, 0);
  }

  /** True when the work should `pause`. */
  get isDue(): boolean {
    return performance.now() > this.#sliceEnd;
  }

  /** Lets the event loop run. */
  async pause(): Promise<void> {
    await nextTurn();
    this.#sliceEnd = performance.now() + TIME_SLICE;
    this.options.signal?.throwIfAborted();
  }

  /** Waits for something of the caller's that may never come, unless the signal aborts first. */
  race<Value>(pending: Promise<Value>): Promise<Value> {
    const { signal } = this.options;
    if (!signal) return pending;
    return new Promise((resolve, reject) => {
      const abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      pending.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
      if (signal.aborted) abort();
    });
  }

  /** Passes input through, counting it as read. */
  async *reading(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const source = chunks[Symbol.asyncIterator]();
    for (;;) {
      const { done, value } = await this.race(source.next());
      if (done) return;
      this.advance(value.length, 0);
      if (this.isDue) await this.pause();
      yield value;
    }
  }

  /** Passes output through, counting it as written. */
  async *writing(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.advance(0, chunk.length);
      if (this.isDue) await this.pause();
      if (chunk.length > 0) yield chunk;
    }
  }
}
