// A bundle that is made without the `node` condition has the portable side of each package, and may still run on a server.
import { SundryError } from "../error/sundry-error.js";

/** Node's type where the program has Node's types, which these declarations must not ask for. */
type HostProcess = typeof globalThis extends { process: infer Process } ? Partial<Process> : never;

/** Not the global's own name, for which some bundlers put in an empty stand-in. */
export const hostProcess = (): HostProcess | undefined => (globalThis as { process?: HostProcess }).process;

/** `subject` starts the sentence, as in `Option envFile`. */
export const needsNode = (subject: string, advice = "") =>
  new SundryError("UNSUPPORTED", `${subject} needs Node, and in a bundle the "node" condition.${advice}`, {
    reason: "needs-node",
  });
