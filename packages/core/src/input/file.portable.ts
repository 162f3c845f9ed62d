import { needsNode } from "../host/host.js";
import type { FileAccess } from "./types.js";

function refuse(): never {
  throw needsNode("A path or URL", " Pass the content instead.");
}

export const files: FileAccess = { toUrl: refuse, readSync: refuse, open: refuse };
