import { asBytes, closePieces, holdStream, invalidArgument, readPieces } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";
import { duplicateName } from "./duplicate-name.js";
import { dataOf, pairsOf } from "./hold-files.js";
import { type NewEntry, newEntry } from "./new-entry.js";
import type { ArchiveFiles, EntryContent } from "./types.js";

const notFiles = (value: unknown) =>
  invalidArgument(value, "files as a record, a Map or [name, content] pairs");

/** `start` plus the sizes of the entries, or `undefined` when one of them is not known. */
export function totalSize(entries: readonly NewEntry[], start = 0): number | undefined {
  const total = entries.reduce((sum, { size = Number.NaN }) => sum + size, start);
  return total >= 0 ? total : undefined;
}

/** The entry of a pair that the caller's code has just given. Its stream is held until the next pair is asked for. */
function* fromLazyPair(pair: unknown, fromPair: (pair: unknown) => NewEntry): Generator<NewEntry> {
  const release = holdStream(dataOf(pair));
  try {
    const entry = fromPair(pair);
    // That code may fill the same buffer again, while this entry is still in use.
    yield entry.data instanceof Uint8Array ? { ...entry, data: entry.data.slice() } : entry;
  } finally {
    release();
  }
}

/** Checks the caller's `files`. A record, Map or array is checked whole, before anything is written. */
export async function* newEntries(
  files: ArchiveFiles,
  task: Task,
  slashesOnly = false,
): AsyncGenerator<NewEntry> {
  const names = new Set<string>();
  function fromPair(pair: unknown): NewEntry {
    if (!Array.isArray(pair) || pair.length !== 2) throw notFiles(pair);
    const entry = newEntry(pair[0] as string, pair[1] as EntryContent, slashesOnly);
    if (entry.type !== "directory" && names.has(entry.name)) task.warn(duplicateName(entry.name));
    names.add(entry.name);
    return entry;
  }
  const entries = pairsOf(files)?.map(fromPair);
  if (entries) {
    task.totalBytes = totalSize(entries) ?? task.totalBytes;
    return yield* entries;
  }
  const pairs = readPieces(files);
  if (pairs) {
    try {
      for (let step = await task.race(pairs.next()); !step.done; step = await task.race(pairs.next()))
        yield* fromLazyPair(step.value, fromPair);
    } finally {
      closePieces(pairs);
    }
  } else if (Object(files) === files && Symbol.iterator in files && !asBytes(files)) {
    for (const pair of files) yield* fromLazyPair(pair, fromPair);
  } else {
    throw notFiles(files);
  }
}
