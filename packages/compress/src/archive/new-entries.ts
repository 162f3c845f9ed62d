import { SundryError } from "@sundry/core";
import { asBytes, describeValue } from "@sundry/core/internal";
import type { Task } from "../task/task.js";
import { type NewEntry, newEntry } from "./new-entry.js";
import type { ArchiveFiles, EntryContent } from "./types.js";

function notFiles(value: unknown): SundryError {
  return new SundryError(
    "INVALID_INPUT",
    `Expected files as a record, a Map or [name, content] pairs, not ${describeValue(value)}.`,
  );
}

function fromPair(pair: unknown): NewEntry {
  if (!Array.isArray(pair) || pair.length !== 2) throw notFiles(pair);
  return newEntry(pair[0] as string, pair[1] as EntryContent);
}

/** `start` plus the sizes of the entries, or `undefined` when one of them is not known. */
export function totalSize(entries: readonly NewEntry[], start = 0): number | undefined {
  const total = entries.reduce((sum, { size = Number.NaN }) => sum + size, start);
  return total >= 0 ? total : undefined;
}

/** Checks the caller's `files`. A record, Map or array is checked whole, before anything is written. */
export async function* newEntries(files: ArchiveFiles, task: Task): AsyncGenerator<NewEntry> {
  if (Object(files) !== files || asBytes(files)) throw notFiles(files);
  if (Symbol.asyncIterator in files) {
    const pairs = files[Symbol.asyncIterator]();
    try {
      for (let step = await task.race(pairs.next()); !step.done; step = await task.race(pairs.next())) {
        yield fromPair(step.value);
      }
    } finally {
      // Not awaited: a stalled generator answers only after its pending `next`.
      Promise.resolve(pairs.return?.()).catch(() => {});
    }
  } else if (Symbol.iterator in files && !Array.isArray(files) && !(files instanceof Map)) {
    for (const pair of files) yield fromPair(pair);
  } else {
    const isRecord = !(Symbol.iterator in files);
    if (isRecord && Object.prototype.toString.call(files) !== "[object Object]") throw notFiles(files);
    const entries = Array.from(isRecord ? Object.entries(files) : (files as Iterable<unknown>), fromPair);
    task.totalBytes = totalSize(entries) ?? task.totalBytes;
    yield* entries;
  }
}
