/** A function that yields pieces, and whose code is loaded on first use. */
export const lazily = <Arguments extends unknown[]>(
  load: () => Promise<(...given: Arguments) => AsyncIterable<Uint8Array>>,
) =>
  async function* (...given: Arguments): AsyncGenerator<Uint8Array> {
    yield* (await load())(...given);
  };
