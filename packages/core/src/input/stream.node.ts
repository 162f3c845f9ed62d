import { finished, PassThrough, Readable } from "node:stream";
import type * as portable from "./stream.portable.js";

export const isDisturbed: typeof portable.isDisturbed = (stream) => Readable.isDisturbed(stream as never);

/** A copy of all that a stream gives from now on. `pipe` makes the stream wait for the slowest of its readers. */
function pipeToCopy(stream: Readable): PassThrough {
  const copy = new PassThrough({ objectMode: true, highWaterMark: 1 }).on("error", () => {});
  finished(stream, { writable: false }, (error) => error && copy.destroy(error));
  return stream.pipe(copy);
}

/**
 * Leaves a stream unread until its first piece is asked for, so that a thousand waiting files fill no buffers. When
 * something else reads the stream too, its pieces are copied as they pass.
 */
export const tapNodeStream: typeof portable.tapNodeStream = (given, streamWasRead) => {
  const stream = given as Readable;
  let copy: PassThrough | undefined;
  let iterator: AsyncIterator<unknown> | undefined;
  /** While the stream is read directly: the pieces that have left it and have not come out of `iterator`. */
  let missedPieces = 0;

  function startCopy(): PassThrough {
    stream.off("data", onData);
    copy = pipeToCopy(stream);
    return copy;
  }
  function onData(piece: unknown): void {
    if (iterator) missedPieces++;
    else startCopy().write(piece);
  }
  // Unlike `on`, this does not start the flow.
  stream.prependListener("data", onData);

  return {
    async next() {
      if (!iterator) {
        const hasOtherReader = !copy && stream.listenerCount("data") > 1;
        iterator = (hasOtherReader ? startCopy() : (copy ?? stream))[Symbol.asyncIterator]();
      }
      const step = await iterator.next();
      if (!copy && missedPieces > (step.done ? 0 : 1)) throw streamWasRead();
      missedPieces = 0;
      return step;
    },
    close() {
      stream.off("data", onData);
      if (copy) stream.unpipe(copy).resume();
      return iterator?.return?.();
    },
  };
};
