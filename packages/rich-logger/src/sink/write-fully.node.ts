import { writeSync } from "node:fs";
import { sleep } from "./sleep.node.js";

/** A failed write, with how much of the content got through before it. */
export interface WriteFailure extends NodeJS.ErrnoException {
  written?: number;
}

/**
 * Writes all of the text before it returns. Node's own streams drop what a slow pipe has not yet taken when the
 * process exits, so this waits for the pipe.
 */
export function writeFully(descriptor: number, content: string | Uint8Array, length?: number): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let written = 0, end = length ?? bytes.length; written < end; ) {
    try {
      written += writeSync(descriptor, bytes, written, end - written);
    } catch (error) {
      if ((error as WriteFailure).code !== "EAGAIN") throw Object.assign(error as WriteFailure, { written });
      sleep(1);
    }
  }
}
