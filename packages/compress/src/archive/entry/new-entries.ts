import { SundryError } from "@sundry/core";
import { asBytes, describeValue } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";
import { pairsOf } from "./hold-files.js";
import { type NewEntry, newEntry } from "./new-entry.js";
import type { ArchiveFiles, EntryContent } from "./types.js";

function notFiles(value: unknown): SundryError {
  return new SundryError(
    "INVALID_INPUT",
    `Expected files as a record, a Map or [name, content] pairs, not ${describeValue(value)}.`,
  );
}

function fromPair(pair: unknown, slashesOnly: boolean): NewEntry {
  if (!Array.isArray(pair) || pair.length !== 2) throw notFiles(pair);
  return newEntry(pair[0] as string, pair[1] as EntryContent, slashesOnly);
}

/** `start` plus the sizes of the entries, or `undefined` when one of them is not known. */
export function totalSize(entries: readonly NewEntry[], start = 0): number | undefined {
  const total = entries.reduce((sum, { size = Number.NaN }) => sum + size, start);
  return total >= 0 ? total : undefined;
}

/** Code that gives pairs one by one may fill the same buffer again, while its last entry is still in use. */
function fromLazyPair(pair: unknown, slashesOnly: boolean): NewEntry {
  const entry = fromPair(pair, slashesOnly);
  return entry.data instanceof Uint8Array ? { ...entry, data: entry.data.slice() } : entry;
}

/** Checks the caller's `files`. A record, Map or array is checked whole, before anything is written. */
export async function* newEntries(
  files: ArchiveFiles,
  task: Task,
  slashesOnly = false,
): AsyncGenerator<NewEntry> {
  const entries = pairsOf(files)?.map((pair) => fromPair(pair, slashesOnly));
  if (entries) {
    task.totalBytes = totalSize(entries) ?? task.totalBytes;
    yield* entries;
  } else if (Object(files) !== files || asBytes(files) || (files as { locked?: unknown }).locked) {
    throw notFiles(files);
  } else if (Symbol.asyncIterator in files) {
    const pairs = files[Symbol.asyncIterator]();
    try {
      for (let step = await task.race(pairs.next()); !step.done; step = await task.race(pairs.next())) {
        yield fromLazyPair(step.value, slashesOnly);
      }
    } finally {
      // Not awaited: a stalled generator answers only after its pending `next`.
      Promise.resolve(pairs.return?.()).catch(() => {});
    }
  } else if (Symbol.iterator in files) {
    for (const pair of files) yield fromLazyPair(pair, slashesOnly);
  } else {
    throw notFiles(files);
  }
}
