import { SundryError } from "@sundry/core";
import { type OpenedInput, quote } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";
import { type OpenArchive, resolveFilter, type StoredEntry } from "./archive-reader.js";
import type { ArchiveEntry, ArchiveFormat, ExtractOptions } from "./types.js";

/** An entry that passed the filter. A file has `content`, and a hard link shares its target's. */
export interface TakenEntry<Content> {
  readonly info: ArchiveEntry;
  content?: Content;
}

/** Hard links name their target as it was typed, which may differ from its stored name by a `./` or `/`. */
const linkKey = (name: string) => name.replace(/^(\.?\/)+/, "");

/** Reads the entries that pass the filter, and has `store` put each file's content somewhere. */
export async function takeEntries<Content, Options extends ExtractOptions>(
  input: OpenedInput,
  open: OpenArchive<Options>,
  task: Task<Options>,
  store: (entry: StoredEntry) => Content | Promise<Content>,
  filter = resolveFilter(task.options),
): Promise<{ format: ArchiveFormat; taken: TakenEntry<Content>[] }> {
  const { format, entries } = await open(input, task);
  const all: TakenEntry<Content>[] = [];
  const taken: TakenEntry<Content>[] = [];
  /** For each name, the entry that holds its content. It is filled in only once a hard link needs it. */
  const holders = new Map<string, TakenEntry<Content>>();
  let indexed = 0;
  const targets = new Map<TakenEntry<Content>, TakenEntry<Content>>();

  for await (const entry of entries) {
    const { info } = entry;
    const found: TakenEntry<Content> = { info };
    if (info.type === "hardlink") {
      for (const earlier of all.slice(indexed)) {
        holders.set(linkKey(earlier.info.name), targets.get(earlier) ?? earlier);
      }
      indexed = all.length;
      targets.set(found, holders.get(linkKey(info.linkTarget!)) ?? found);
    }
    all.push(found);
    if (!filter(info)) continue;
    taken.push(found);
    if (info.type !== "file") continue;
    const content = store(entry);
    found.content = content instanceof Promise ? await content : content;
  }

  const missing = new Set<TakenEntry<Content>>();
  for (const link of taken) {
    const target = targets.get(link);
    if (!target) continue;
    if (target.info.type === "hardlink")
      throw brokenLink(link.info, "INVALID_INPUT", "is not in the archive");
    if (target.info.type !== "file" || target.content !== undefined) continue;
    if (!input.ranges) {
      throw brokenLink(link.info, "UNSUPPORTED", "was filtered out of a stream. Let the filter take it too");
    }
    missing.add(target);
  }

  // The filter left out what a hard link points to, and only a second pass can get it.
  if (missing.size > 0) {
    let index = 0;
    for await (const entry of (await open(input, task)).entries) {
      const target = all[index++]!;
      if (missing.has(target)) target.content = await store(entry);
    }
  }
  return { format, taken: taken.map((entry) => followLink(entry, targets.get(entry))) };
}

function followLink<Content>(link: TakenEntry<Content>, target?: TakenEntry<Content>): TakenEntry<Content> {
  if (!target) return link;
  if (target.content !== undefined) return { info: link.info, content: target.content };
  return { info: Object.freeze({ ...target.info, name: link.info.name }) };
}

function brokenLink(link: ArchiveEntry, code: "INVALID_INPUT" | "UNSUPPORTED", problem: string): SundryError {
  const message = `Cannot extract hard link ${quote(link.name)}: its target ${quote(link.linkTarget!)} ${problem}.`;
  return new SundryError(code, message, { reason: "broken-link", entry: link.name });
}
