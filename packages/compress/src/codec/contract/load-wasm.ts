import { SundryError } from "@sundry/core";

/** Starts an engine that needs WebAssembly, which a page's policy or an edge runtime may forbid. */
export const loadWasm = <Engine>(name: string, load: () => Promise<Engine>): Promise<Engine> =>
  load().catch((cause) => {
    throw new SundryError("UNSUPPORTED", `${name} needs WebAssembly here, and that did not load.`, {
      reason: "missing-runtime-feature",
      cause,
    });
  });
