import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import type { FollowHardLinks, TakenEntry } from "../entry/archive-reader.js";
import type { ArchiveEntry } from "../entry/types.js";

/** Hard links name their target as it was typed, which may differ from its stored name by a `./` or `/`. */
const linkKey = (name: string) => name.replace(/^(\.?\/)+/, "");

/** For each hard link, the earlier entry that holds its content, or the link itself where there is none. */
function targetsIn<Entry extends TakenEntry<unknown>>(all: readonly Entry[]): Map<Entry, Entry> {
  const holders = new Map<string, Entry>();
  const targets = new Map<Entry, Entry>();
  for (const entry of all) {
    const { type, name, linkTarget } = entry.info;
    if (type === "hardlink") targets.set(entry, holders.get(linkKey(linkTarget!)) ?? entry);
    holders.set(linkKey(name), targets.get(entry) ?? entry);
  }
  return targets;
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

export const followHardLinks: FollowHardLinks = async (all, taken, readAgain) => {
  if (!taken.some(({ info }) => info.type === "hardlink")) return taken;
  const targets = targetsIn(all);
  const missing = new Set<(typeof all)[number]>();
  for (const link of taken) {
    const target = targets.get(link);
    if (!target) continue;
    if (target.info.type === "hardlink")
      throw brokenLink(link.info, "INVALID_INPUT", "is not in the archive");
    if (target.info.type !== "file" || target.content !== undefined) continue;
    if (!readAgain)
      throw brokenLink(link.info, "UNSUPPORTED", "was filtered out of a stream. Let the filter take it too");
    missing.add(target);
  }
  // The filter left out what a hard link points to, and only a second pass can get it.
  if (missing.size > 0) await readAgain!(missing);
  return taken.map((entry) => followLink(entry, targets.get(entry)));
};
