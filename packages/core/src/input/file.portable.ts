import { SundryError } from "../error/sundry-error.js";
import type { FileAccess } from "./types.js";

function refuse(): never {
  throw new SundryError("UNSUPPORTED", "Cannot read a path or URL outside Node. Pass the content instead.");
}

export const files: FileAccess = { toUrl: refuse, readSync: refuse, open: refuse };
