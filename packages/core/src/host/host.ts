// A bundle that is made without the `node` condition has the portable side of each package, and may still run on a server.
import { SundryError } from "../error/sundry-error.js";

/** Not the global's own name, for which some bundlers put in an empty stand-in. */
export const hostProcess = () => (globalThis as { process?: Partial<NodeJS.Process> }).process;

/** `subject` starts the sentence, as in `Option envFile`. */
export const needsNode = (subject: string, advice = "") =>
  new SundryError("UNSUPPORTED", `${subject} needs Node, and in a bundle the "node" condition.${advice}`);
