import type { NodeStream, Pieces } from "./types.js";

/** Whether anything has been read from a web stream. The standard shows that only by refusing it as a body. */
export function isDisturbed(stream: ReadableStream): boolean {
  try {
    new Response(stream);
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
}

/** For a Node stream in a bundle that has no `node:stream`. A listener for `readable` stops the flow. */
export function tapNodeStream(stream: NodeStream, _streamWasRead: () => Error): Pieces {
  const stopFlow = () => {};
  const iterator = stream.on("readable", stopFlow)[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    close() {
      stream.off("readable", stopFlow);
      return iterator.return?.();
    },
  };
}
