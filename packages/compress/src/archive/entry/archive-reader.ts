import {
  invalidOption,
  isPromise,
  limitExceeded,
  type OpenedInput,
  resolveLimit,
} from "@sundry/core/internal";
import type { Bytes } from "../../bytes/concat.js";
import { openSource } from "../../task/open-source.js";
import type { ArchiveSource } from "../../task/range-input.js";
import type { Task } from "../../task/task.js";
import type { ArchiveEntry, ArchiveFormat, ExtractOptions } from "./types.js";

/** An `ArchiveEntry` while a reader fills it in. */
export type MutableEntry = { -readonly [Key in keyof ArchiveEntry]: ArchiveEntry[Key] };

/** An entry being read. Its content is verified, and counted as written. Only a ZIP's can be read out of turn. */
export interface StoredEntry {
  readonly info: ArchiveEntry;
  chunks(): AsyncIterable<Uint8Array>;
  /** With `isBorrowed`, they may be part of the input, and must not be changed or kept. */
  bytes(isBorrowed?: boolean): Bytes | Promise<Bytes>;
  /** Present where getting past the entry means decompressing it. Does so, and counts it as written. */
  readonly pass?: (() => Promise<void>) | undefined;
  /** Present where `info` is costly to complete. It is called in place of the filter, and completes `info` if that is needed. */
  readonly choose?: (filter: (entry: ArchiveEntry) => boolean) => Promise<boolean>;
}

/** An entry that passed the filter. A file has `content`, and a hard link shares its target's. */
export interface TakenEntry<Content> {
  readonly info: ArchiveEntry;
  content?: Content;
}

/** Gives each hard link in `taken` its target's content. `readAgain` fetches content that the filter left out. */
export type FollowHardLinks = <Content>(
  all: readonly TakenEntry<Content>[],
  taken: TakenEntry<Content>[],
  readAgain: ((missing: ReadonlySet<TakenEntry<Content>>) => Promise<void>) | undefined,
) => Promise<TakenEntry<Content>[]>;

/** What the readers of all formats have in common. */
export interface ArchiveReader {
  readonly format: ArchiveFormat;
  readonly entries: AsyncIterable<StoredEntry>;
  /** Only a TAR has hard links. */
  readonly followHardLinks?: FollowHardLinks;
}

export type OpenArchive<Options extends ExtractOptions = ExtractOptions> = (
  input: OpenedInput,
  task: Task<Options>,
) => Promise<ArchiveReader>;

export const MAX_ENTRIES = 1_000_000;

/** Gives a function to call once for each entry, which throws past `maxEntries`. */
export function entryCounter({ maxEntries }: ExtractOptions): () => void {
  const limit = resolveLimit("maxEntries", maxEntries, MAX_ENTRIES);
  let count = 0;
  return () => {
    if (++count > limit) throw limitExceeded("The archive has too many entries", "maxEntries", limit);
  };
}

/** The caller's `filter`, or one that takes everything. */
export function resolveFilter(
  { filter = () => true }: ExtractOptions,
  option = "filter",
): (entry: ArchiveEntry) => boolean {
  if (typeof filter !== "function") throw invalidOption(option, filter, "a function");
  return (entry) => {
    const verdict: unknown = filter(entry);
    // A promise is truthy, so it would take every entry.
    if (isPromise(verdict)) throw invalidOption(option, filter, "a synchronous function");
    return Boolean(verdict);
  };
}

/** Opens the source for the time that `work` takes, and reports the end. */
export async function withSource<Result>(
  source: ArchiveSource,
  task: Task,
  work: (input: OpenedInput) => Promise<Result>,
): Promise<Result> {
  const input = await openSource(source, task);
  try {
    const result = await work(input);
    task.finish();
    return result;
  } finally {
    await input.close();
  }
}
