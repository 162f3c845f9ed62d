// What becomes of an archive's symbolic links before anything is placed. All paths here are keys: from the folder, with slashes.
import { posix } from "node:path";
import { quote } from "@sundry/core/internal";
import { entryCounter, type TakenEntry } from "../../archive/entry/archive-reader.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { MAX_LINK_HOPS, split } from "../shared/follow-path.js";
import type { NameOptions } from "./entry-path.js";

export interface PlannedEntry extends TakenEntry<string> {
  /** It stands for a link, and gets a file of its own. */
  readonly isCopy?: boolean;
}

type Entries = Map<string, PlannedEntry>;

const isRelative = (target: string) => !/^(?:[/\\]|[a-z]:)/i.test(target);
const linksIn = (entries: Entries) => [...entries].filter(([, { info }]) => info.type === "symlink");

/** Points each link at the new name of its target, so that `rename` leaves none dangling. */
export function followRenames(entries: Entries, { rename }: NameOptions): void {
  const links = linksIn(entries);
  if (links.length === 0 || [...entries.values()].every(({ info }) => rename(info.name) === info.name))
    return;
  // Both paths start with a slash here. A folder with no entry of its own goes where its first file goes.
  const moves = new Map<string, string>();
  for (const [key, { info }] of entries) {
    let [from, to] = [posix.resolve("/", info.name), `/${key}`];
    moves.set(from, to);
    while (!moves.has(posix.dirname(from))) {
      [from, to] = [posix.dirname(from), posix.dirname(to)];
      moves.set(from, to);
    }
  }
  for (const [key, entry] of links) {
    const { name, linkTarget = "" } = entry.info;
    const stored = posix.join(posix.dirname(name), linkTarget);
    const target =
      linkTarget &&
      isRelative(linkTarget) &&
      !/^\.\.(?:\/|$)/.test(stored) &&
      moves.get(posix.resolve("/", stored));
    if (!target) continue;
    const info = { ...entry.info, linkTarget: posix.relative(posix.dirname(`/${key}`), target) || "." };
    entries.set(key, { ...entry, info });
  }
}

/** The key at which a link ends, through the archive's other links. `undefined` when it leads outside, or loops. */
function endOf(link: string, entries: Entries): string | undefined {
  const waiting = link.split("/").reverse();
  const path: string[] = [];
  for (let hops = 0; waiting.length > 0; ) {
    const part = waiting.pop()!;
    if (part === ".." && path.pop() === undefined) return undefined;
    if (part === "..") continue;
    const { type, linkTarget } = entries.get([...path, part].join("/"))?.info ?? {};
    if (type !== "symlink") path.push(part);
    else if (!linkTarget || !isRelative(linkTarget) || ++hops > MAX_LINK_HOPS) return undefined;
    else waiting.push(...split(linkTarget).reverse());
  }
  return path.join("/");
}

/** Puts a copy of its target in the place of each link, and returns the links that have none in the archive. */
export function copyLinks(entries: Entries, task: Task): ArchiveEntry[] {
  const stored: Entries = new Map(entries);
  const children = new Map<string, Set<string>>();
  for (let key of stored.keys())
    for (let folder = posix.dirname(key); key !== "."; key = folder, folder = posix.dirname(key))
      children.set(folder, (children.get(folder) ?? new Set<string>()).add(key));
  const left: ArchiveEntry[] = [];
  const count = entryCounter(task.options);

  /** Copies what is at `source` to `key`. `above` are the folders that are being copied, to which a link would loop. */
  function copy(source: string, key: string, name: string, above: readonly string[]): void {
    const link = stored.get(source)?.info;
    const end = link?.type === "symlink" ? endOf(source, stored) : source;
    const entry = end === undefined ? undefined : stored.get(end);
    const isLoop = end !== undefined && (above.includes(end) || source.startsWith(`${end}/`));
    if (end === undefined || isLoop || !(entry ?? children.has(end))) {
      left.push({ ...link!, name });
      task.warn({
        reason: "broken-link",
        message: `Left out the link ${quote(name)}, since ${isLoop ? "its copy would hold itself" : "its target is not among the entries"}.`,
        entry: name,
      });
      return;
    }
    count();
    // Links to folders of links can make a small archive grow without bound.
    task.advance(0, entry?.info.size ?? 0);
    if (entry) entries.set(key, { ...entry, info: { ...entry.info, name }, isCopy: true });
    for (const child of children.get(end) ?? []) {
      const rest = child.slice(end.length);
      copy(child, key + rest, name + rest, [...above, end]);
    }
  }

  for (const [key, { info }] of linksIn(stored)) {
    entries.delete(key);
    copy(key, key, info.name, []);
  }
  return left;
}

/** Takes the links out, and returns them. */
export const skipLinks = (entries: Entries): ArchiveEntry[] =>
  linksIn(entries).map(([key, { info }]) => {
    entries.delete(key);
    return info;
  });
