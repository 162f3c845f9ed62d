import { shared } from "../thread/shared.js";

/** The outputs that hold text and the hooks to run, both of which are seen to before the thread ends. */
export const exitState = () =>
  shared("exit", () => {
    const state = { waiting: new Set<{ flush(): void }>(), closers: new Set<() => void>(), isExiting: false };
    // This also runs after an uncaught exception. Listeners that come later still log, without a buffer.
    function onExit(): void {
      flushAll();
      for (const close of state.closers) close();
      state.isExiting = true;
      flushAll();
    }
    process.on("exit", onExit);
    // Deno has events of its own for `Deno.exit()`, and for an error that may end the program.
    if (process.versions.deno) {
      addEventListener("unload", () => state.isExiting || onExit());
      for (const event of ["error", "unhandledrejection"]) addEventListener(event, flushAll);
    }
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
