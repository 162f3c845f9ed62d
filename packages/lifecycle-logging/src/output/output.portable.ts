import { needsNode } from "@sundry/core/internal";
import type * as node from "./output.node.js";

export const writeFile: typeof node.writeFile = () => {
  throw needsNode("Writing a file");
};
