import { hostProcess, needsNode } from "@sundry/core/internal";
import type * as node from "./host.node.js";

export const processEnv: typeof node.processEnv = () => hostProcess()?.env ?? {};

/** A browser has nothing on stdin, and a server may. */
export const readStdin: typeof node.readStdin = () => {
  if (hostProcess()?.pid) throw needsNode("Option fromStdin", " Pass its content as stdin.");
  return new Uint8Array(0);
};

export const absolutePath: typeof node.absolutePath = (path) => path;

export const envFileReader: typeof node.envFileReader = () => () => {
  throw needsNode("Option envFile");
};
