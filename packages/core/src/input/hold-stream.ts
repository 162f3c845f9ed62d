import { isDisturbed, tapNodeStream } from "#stream";
import { SundryError } from "../error/sundry-error.js";
import type { NodeStream, Pieces } from "./types.js";

const ignore = () => {};

const streamWasRead = () =>
  new SundryError(
    "INVALID_INPUT",
    "The stream has been read already, so its start is lost. Pass it before anything else reads it.",
    { reason: "stream-already-read" },
  );

/** In place of a stream that something else is reading, or has read. That stream is left alone. */
const lostPieces = (): Pieces => ({ next: () => Promise.reject(streamWasRead()), close: ignore });

function holdWebStream(stream: ReadableStream): Pieces {
  if (stream.locked) return lostPieces();
  // A caller may take a header and pass the rest. When no rest is left, the stream was read by mistake.
  let mayBeUsedUp = isDisturbed(stream);
  const reader = stream.getReader();
  return {
    async next() {
      const step = await reader.read();
      if (step.done && mayBeUsedUp) throw streamWasRead();
      mayBeUsedUp = false;
      return step;
    },
    close: () => reader.cancel(),
  };
}

function holdNodeStream(stream: NodeStream): Pieces {
  // A paused stream that nothing listens to is one whose header the caller took on purpose.
  if (
    stream.readableDidRead &&
    (stream.readableEnded || stream.readableFlowing || stream.listenerCount("data"))
  )
    return lostPieces();
  // An early failure then waits for the read, and does not end the process.
  stream.on("error", ignore);
  const { next, close } = tapNodeStream(stream, streamWasRead);
  return {
    next,
    close() {
      // To destroy a server's request would close the socket that the answer needs.
      if (!stream.readableEnded && !stream.method) stream.destroy();
      return close();
    },
  };
}

function takeHold(input: object): Pieces | undefined {
  const { getReader, pipe } = input as Record<string, unknown>;
  if (typeof getReader === "function") return holdWebStream(input as ReadableStream);
  return typeof pipe === "function" && "readableFlowing" in input
    ? holdNodeStream(input as NodeStream)
    : undefined;
}

/** It does not wait, since a stalled generator answers only after its pending `next`, which may be never. */
export function closePieces({ close }: Pieces): void {
  (async () => close())().catch(ignore);
}

/** The streams that wait for their turn. */
const waiting = /* @__PURE__ */ new WeakMap<object, Pieces>();

/**
 * Takes hold of an input that is read later, if it is a stream, so that it loses no bytes meanwhile. Returns a function
 * that closes the stream unless `readPieces` has taken it over.
 */
export function holdStream(input: unknown): () => void {
  const stream: object = Object(input);
  const pieces = waiting.has(stream) ? undefined : takeHold(stream);
  if (!pieces) return ignore;
  waiting.set(stream, pieces);
  return () => {
    if (waiting.get(stream) !== pieces) return;
    waiting.delete(stream);
    closePieces(pieces);
  };
}

/** Starts to read a stream or an async iterable, and returns `undefined` for anything else. Call `closePieces` after. */
export function readPieces(input: unknown): Pieces | undefined {
  const stream: object = Object(input);
  const pieces = waiting.get(stream) ?? takeHold(stream);
  waiting.delete(stream);
  if (pieces || !(Symbol.asyncIterator in stream)) return pieces;
  const iterator = (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return { next: () => iterator.next(), close: () => iterator.return?.() };
}

/** A generator runs no code until its first item is asked for. This holds its input from now until it ends. */
export function holdingStream<Item>(
  input: unknown,
  generator: AsyncGenerator<Item, void, undefined>,
): AsyncGenerator<Item, void, undefined> {
  const release = holdStream(input);
  const { next, return: end } = generator;
  let hasStarted = false;
  return Object.assign(generator, {
    next() {
      if (hasStarted) return next.call(generator);
      hasStarted = true;
      // By the end of its first step the generator has taken the stream over, or has failed.
      return next.call(generator).finally(release);
    },
    return: () => end.call(generator).finally(release),
  });
}
