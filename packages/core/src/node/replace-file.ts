// The one way to write a file, so that neither a reader nor a failure meets half of it. The file keeps its mode and
// owner, a link to it stays a link, and its folders are made. A device or pipe cannot be replaced and is written to,
// and a folder gives the system's own error.
import * as fs from "node:fs";
import { writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { checkSync, Replacement } from "./replacement.js";

type Content = string | Uint8Array;

interface ReplaceOptions {
  /** Ends the work, even while the source is silent. */
  readonly signal?: AbortSignal | undefined;
  /** Default: the old file's. */
  readonly mode?: number | undefined;
  /** Runs just before the file is replaced, and may throw to leave it as it is. */
  readonly lastCheck?: (() => void) | undefined;
}

export function replaceFileSync(path: string, content: Content): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    fs.writeFileSync(path, content);
    return;
  }
  const replacement = new Replacement(path, old);
  try {
    fs.writeFileSync(replacement.descriptor, content);
    replacement.commitSync();
  } catch (error) {
    replacement.discard();
    throw error;
  }
}

function untilAborted(work: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
    if (signal?.aborted) abort();
  });
}

/** Gives the size of the new file, or `undefined` for a device or pipe. */
export async function replaceFile(
  path: string,
  chunks: AsyncIterable<Content> | Iterable<Content>,
  { signal, mode, lastCheck }: ReplaceOptions = {},
): Promise<number | undefined> {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    await untilAborted(writeFile(path, chunks, { signal }), signal);
    return undefined;
  }
  const replacement = new Replacement(path, old, mode);
  let writing: Promise<void> | undefined;
  let size = 0;

  async function writeAll(): Promise<void> {
    for await (const chunk of chunks) {
      // After an abort the descriptor is closed, and its number may be another file's.
      signal?.throwIfAborted();
      writing = promisify(fs.writeFile)(replacement.descriptor, chunk);
      await writing;
      size += Buffer.byteLength(chunk);
    }
  }

  try {
    await untilAborted(writeAll(), signal);
    // On the thread pool, which leaves next to nothing for `commit` to wait for.
    await promisify(fs.fsync)(replacement.descriptor).catch(checkSync);
    signal?.throwIfAborted();
    lastCheck?.();
    await replacement.commit();
    return size;
  } catch (error) {
    await writing?.catch(() => {});
    replacement.discard();
    throw error;
  }
}
