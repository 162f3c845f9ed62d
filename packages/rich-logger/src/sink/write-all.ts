import { sleep } from "@sundry/core/internal";

export type WriteSync = (descriptor: number, bytes: Uint8Array, start: number, length: number) => number;

/** A failed write, with how much of the content got through before it. */
export interface WriteFailure extends NodeJS.ErrnoException {
  written?: number;
}

/**
 * Writes all of the text before it returns. Node's own streams drop what a slow pipe has not yet taken when the
 * process exits, so this waits for the pipe.
 */
export function writeAll(writeSync: WriteSync, descriptor: number, bytes: Uint8Array, length?: number): void {
  for (let written = 0, end = length ?? bytes.length; written < end; ) {
    try {
      written += writeSync(descriptor, bytes, written, end - written);
    } catch (error) {
      if ((error as WriteFailure).code !== "EAGAIN") throw Object.assign(error as WriteFailure, { written });
      sleep(1);
    }
  }
}
