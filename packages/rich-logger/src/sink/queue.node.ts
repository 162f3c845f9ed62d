// Records go from workers to their parent through a private folder: a file for each batch, which appears whole by a
// rename. Unlike a port or a socket, that works the same for threads and processes, and both sides can finish
// synchronously as they exit.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ioError } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import { jsonText } from "../value/json-text.js";
import { BufferedOutput } from "./buffered-output.node.js";
import { addExitHook } from "./exit-hooks.node.js";
import type { OnFailure, Sink } from "./types.js";

const POLL_MS = 25;

const parseBatch = (text: string) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line): LogRecord => JSON.parse(line));

/** The parent's side. It hands each record to `deliver`, in its sender's order. */
export function openQueue(
  deliver: (record: LogRecord) => void,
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
      fs.renameSync(folder, `${folder}-closed`);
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

/** A worker's side. Records that cannot be sent, as when the parent has ended, go to `fallback`. */
export function queueSink({ folder, pid }: { folder: string; pid: number }, fallback: Sink): Sink {
  const sender = join(folder, randomUUID());
  // A parent in another container cannot be seen, and is not watched.
  const isWatched = pid !== process.pid && !hasEnded(pid);
  let number = 0;

  function fallBack(batch: Buffer): void {
    for (const record of parseBatch(batch.toString())) fallback.write(record);
  }

  /** A parent that a signal has ended leaves its folder, with the last batches unread. */
  function takeBack(): void {
    let first = number;
    while (fs.existsSync(`${sender}.${first - 1}`)) first--;
    for (; first < number; first++) {
      fallBack(fs.readFileSync(`${sender}.${first}`));
      fs.rmSync(`${sender}.${first}`);
    }
    // This throws while others still have batches there. Either way, no further one is written.
    fs.rmdirSync(folder);
  }

  const output = new BufferedOutput((bytes) => {
    try {
      if (isWatched && hasEnded(pid)) takeBack();
      fs.writeFileSync(sender, bytes);
      fs.renameSync(sender, `${sender}.${number}`);
      number++;
    } catch {
      fallBack(bytes);
    }
  });
  return { write: (record) => output.write(`${jsonText(record)}\n`, record.time) };
}
