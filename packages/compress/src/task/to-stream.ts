import { iterateStream, optionsObject } from "@sundry/core/internal";
import type { Bytes } from "../bytes/concat.js";
import type { TaskOptions } from "./options.js";
import { checkSignal } from "./task.js";

/**
 * Makes a stream that does no work until it is read. `produce` gets options whose signal also aborts when the
 * stream is cancelled, so that a wait for stalled input ends and the input is closed. `release` is for input that
 * `produce` never reaches.
 */
export function toStream<Options extends TaskOptions>(
  options: Options | undefined,
  produce: (options: Options) => AsyncIterable<Uint8Array>,
  release = () => {},
): ReadableStream<Bytes> {
  const stop = new AbortController();
  let chunks: AsyncIterator<Uint8Array> | undefined;
  let end = release;
  const cancel = async (reason: unknown) => {
    stop.abort(reason);
    end();
    await chunks?.return?.();
  };

  function begin(controller: ReadableStreamDefaultController<Bytes>): AsyncIterator<Uint8Array> {
    const { signal } = optionsObject(options);
    checkSignal(signal);
    const abort = () => {
      controller.error(signal?.reason);
      cancel(signal?.reason).catch(() => {});
    };
    signal?.addEventListener("abort", abort);
    end = () => {
      signal?.removeEventListener("abort", abort);
      release();
    };
    return produce({ ...options, signal: stop.signal } as Options)[Symbol.asyncIterator]();
  }

  async function pull(controller: ReadableStreamDefaultController<Bytes>): Promise<void> {
    try {
      chunks ??= begin(controller);
      const { done, value } = await chunks.next();
      // A piece may be a view of the caller's input or of an engine's buffer, so the reader gets a copy.
      if (!done) return controller.enqueue(new Uint8Array(value));
      end();
      controller.close();
    } catch (error) {
      end();
      throw error;
    }
  }

  const stream = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  const values = (options?: { preventCancel?: boolean }) => iterateStream(stream, options);
  return Object.assign(stream, !stream.values && { values, [Symbol.asyncIterator]: values });
}
