/**
 * Calls `before` and `after` around each of the program's own writes to the terminal. `after` hears whether the
 * write has ended its line. Gives a function that stops watching.
 */
export function watchTerminal(before: () => void, after: (endsLine: boolean) => void): () => void {
  const watched = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const restorers = watched.map((stream) => {
    const { write } = stream;
    function watchedWrite(...args: [chunk: string | Uint8Array, ...rest: unknown[]]): boolean {
      // A code for a colour or the cursor's look takes no room.
      const end = Buffer.from(args[0]?.slice?.(-100) ?? "")
        .toString()
        .replace(/\x1b\[[\d;?]*[mhl]/g, "");
      if (end === "") return Reflect.apply(write, stream, args);
      before();
      const result: boolean = Reflect.apply(write, stream, args);
      after(end.endsWith("\n"));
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
