import { SundryError } from "@sundry/core";
import type * as node from "./output.node.js";

export const writeFile: typeof node.writeFile = () => {
  throw new SundryError("UNSUPPORTED", "Cannot write a file outside Node.");
};

export const printAndExit: typeof node.printAndExit = () => {
  throw new SundryError("UNSUPPORTED", "Cannot exit outside Node. Pass { exitOnCompletion: false }.");
};
