import { shared } from "./shared.js";

/** The outputs that hold text and the hooks to run, both of which are seen to before the thread ends. */
export const exitState = () =>
  shared("exit", () => {
    const state = { waiting: new Set<{ flush(): void }>(), closers: new Set<() => void>(), isExiting: false };
    // This also runs after an uncaught exception. Listeners that come later still log, without a buffer.
    process.on("exit", () => {
      flushAll();
      for (const close of state.closers) close();
      state.isExiting = true;
      flushAll();
    });
    return state;
  });

export function flushAll(): void {
  for (const output of exitState().waiting) output.flush();
}

/** Runs `close` when the thread ends. Gives a function that removes the hook. */
export function addExitHook(close: () => void): () => void {
  exitState().closers.add(close);
  return () => exitState().closers.delete(close);
}
