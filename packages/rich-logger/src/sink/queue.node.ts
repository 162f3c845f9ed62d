// What a worker cannot write itself goes to its parent through a private folder: a file for each batch, which appears whole by a
// rename. Unlike a port or a socket, that works the same for threads and processes, and both sides can finish
// synchronously as they exit.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ioError } from "@sundry/core/internal";
import { renameFileSync } from "@sundry/core/internal/node";
import { jsonText } from "../value/json-text.js";
import { BufferedOutput } from "./buffered-output.node.js";
import { addExitHook } from "./exit-hooks.node.js";
import type { OnFailure, QueuedRecord } from "./types.js";

const POLL_MS = 25;

const parseBatch = (text: string) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line): QueuedRecord => JSON.parse(line));

/** The parent's side. It hands each record to `deliver`, in its sender's order. */
export function openQueue(
  deliver: (record: QueuedRecord) => void,
  onFailure: OnFailure,
): {
  readonly folder: string;
  flush(): void;
  close(): void;
} {
  let folder: string;
  try {
    folder = fs.mkdtempSync(join(tmpdir(), "sundry-log-"));
  } catch (cause) {
    throw ioError("make a temporary folder for the log queue", cause);
  }
  const nextBatch = new Map<string, number>();
  let [isDraining, hasFailed] = [false, false];

  function drain(): void {
    // A listing may show a batch and miss the one before it, which then comes in the next round.
    const batches = fs.readdirSync(folder).flatMap((name) => {
      const [, sender, number] = /^(.+)\.(\d+)$/.exec(name) ?? [];
      return sender ? { path: join(folder, name), sender, number: Number(number) } : [];
    });
    for (const { path, sender, number } of batches.sort((a, b) => a.number - b.number)) {
      if (number !== (nextBatch.get(sender) ?? 0)) continue;
      nextBatch.set(sender, number + 1);
      for (const record of parseBatch(fs.readFileSync(path, "utf8"))) deliver(record);
      fs.rmSync(path);
    }
  }

  function guarded(work: () => void): void {
    if (isDraining) return;
    isDraining = true;
    try {
      work();
      hasFailed = false;
    } catch (error) {
      if (!hasFailed) onFailure("read the log queue", error);
      hasFailed = true;
    }
    isDraining = false;
  }

  function close(): void {
    clearInterval(timer);
    removeExitHook();
    guarded(() => {
      // From the rename on, a sender's batch either is in the folder or fails, and so is never left unread.
      renameFileSync(folder, `${folder}-closed`);
      folder += "-closed";
      drain();
      fs.rmSync(folder, { recursive: true, force: true });
    });
  }

  const flush = () => guarded(drain);
  const timer = setInterval(flush, POLL_MS).unref();
  const removeExitHook = addExitHook(close);
  return { folder, flush, close };
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** A worker's side. Records that cannot be sent, as when the parent has ended, go to `fallBack`. */
export function joinQueue(
  { folder, pid }: { folder: string; pid: number },
  fallBack: (record: QueuedRecord) => void,
): { hasParent(): boolean; send(record: QueuedRecord, mayWait: boolean): void } {
  const sender = join(folder, crypto.randomUUID());
  // A parent in another container cannot be seen, and is not watched.
  const isWatched = pid !== process.pid && !hasEnded(pid);
  let number = 0;

  function fallBackAll(batch: string): void {
    for (const record of parseBatch(batch)) fallBack(record);
  }

  /** A parent that a signal has ended leaves its folder, with the last batches unread. */
  function takeBack(): void {
    let first = number;
    while (fs.existsSync(`${sender}.${first - 1}`)) first--;
    for (; first < number; first++) {
      fallBackAll(fs.readFileSync(`${sender}.${first}`, "utf8"));
      fs.rmSync(`${sender}.${first}`);
    }
    fs.rmdirSync(folder);
  }

  function hasParent(): boolean {
    if (!fs.existsSync(folder)) return false;
    if (!isWatched || !hasEnded(pid)) return true;
    try {
      takeBack();
    } catch {
      // Other workers still have batches there, and the last of them removes the folder.
    }
    return false;
  }

  const output = new BufferedOutput((bytes, length) => {
    try {
      if (hasParent()) {
        fs.writeFileSync(sender, bytes.subarray(0, length));
        renameFileSync(sender, `${sender}.${number}`);
        number++;
        return;
      }
    } catch {
      // The parent has closed the queue just now, or the disk is full.
    }
    fallBackAll(bytes.toString("utf8", 0, length));
  });
  return {
    hasParent,
    send: (record, mayWait) => output.write(`${jsonText(record)}\n`, record.time, mayWait),
  };
}
