import { SundryError } from "@sundry/core";
import type * as node from "./host.node.js";

export const processEnv: typeof node.processEnv = () => ({});
export const readStdin: typeof node.readStdin = () => new Uint8Array(0);
export const absolutePath: typeof node.absolutePath = (path) => path;
export const readEnvFile: typeof node.readEnvFile = () => {
  throw new SundryError("UNSUPPORTED", "Option envFile needs a file system.");
};
