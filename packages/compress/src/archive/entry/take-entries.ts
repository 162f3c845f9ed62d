import type { OpenedInput } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";
import { type OpenArchive, resolveFilter, type StoredEntry, type TakenEntry } from "./archive-reader.js";
import type { ArchiveFormat, ExtractOptions } from "./types.js";

/** Reads the entries that pass the filter, and has `store` put each file's content somewhere. */
export async function takeEntries<Content, Options extends ExtractOptions>(
  input: OpenedInput,
  open: OpenArchive<Options>,
  task: Task<Options>,
  store: (entry: StoredEntry) => Content | Promise<Content>,
  filter = resolveFilter(task.options),
): Promise<{ format: ArchiveFormat; taken: TakenEntry<Content>[] }> {
  const { format, entries, followHardLinks } = await open(input, task);
  const all: TakenEntry<Content>[] = [];
  const taken: TakenEntry<Content>[] = [];
  for await (const entry of entries) {
    const { info } = entry;
    const found: TakenEntry<Content> = { info };
    all.push(found);
    if (!(entry.choose ? await entry.choose(filter) : filter(info))) continue;
    taken.push(found);
    if (info.type !== "file") continue;
    const content = store(entry);
    found.content = content instanceof Promise ? await content : content;
  }

  async function readAgain(missing: ReadonlySet<TakenEntry<Content>>): Promise<void> {
    let index = 0;
    for await (const entry of (await open(input, task)).entries) {
      const target = all[index++]!;
      if (missing.has(target)) target.content = await store(entry);
    }
  }
  return { format, taken: (await followHardLinks?.(all, taken, input.ranges && readAgain)) ?? taken };
}
