/** Iterates a web stream as the standard does, which Safari, and Chrome before 124, do not. Leaving early cancels it. */
export function iterateStream<Item>(
  stream: ReadableStream<Item>,
  options?: { preventCancel?: boolean },
): AsyncIterableIterator<Item, undefined> {
  const reader = stream.getReader();
  let hasEnded = false;
  function end(): IteratorReturnResult<undefined> {
    hasEnded = true;
    reader.releaseLock();
    return { done: true, value: undefined };
  }
  return {
    async next() {
      if (hasEnded) return end();
      try {
        const step = await reader.read();
        return step.done ? end() : step;
      } catch (error) {
        end();
        throw error;
      }
    },
    async return() {
      if (!hasEnded && !options?.preventCancel) await reader.cancel().finally(end);
      return end();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
