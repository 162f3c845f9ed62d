/**
 * Calls `before` and `after` around each of the program's own writes to the terminal. `after` hears whether the
 * write has ended its line. Gives a function that calls it off.
 */
export function watchTerminal(before: () => void, after: (endsLine: boolean) => void): () => void {
  const watched = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const restorers = watched.map((stream) => {
    const { write } = stream;
    function watchedWrite(...args: [chunk: string | Uint8Array, ...rest: unknown[]]): boolean {
      if (!args[0]?.length) return Reflect.apply(write, stream, args);
      before();
      const result: boolean = Reflect.apply(write, stream, args);
      after(args[0].at(-1) === "\n" || args[0].at(-1) === 0x0a);
      return result;
    }
    stream.write = watchedWrite;
    // Something else may have wrapped it since.
    return () => stream.write === watchedWrite && Object.assign(stream, { write });
  });
  return () => {
    for (const restore of restorers) restore();
  };
}
