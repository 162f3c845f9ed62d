/** An encoder or decoder whose code is loaded on first use. */
export const lazily = <Input, Options>(
  load: () => Promise<(input: Input, options: Options) => AsyncIterable<Uint8Array>>,
) =>
  async function* (input: Input, options: Options): AsyncGenerator<Uint8Array> {
    yield* (await load())(input, options);
  };
