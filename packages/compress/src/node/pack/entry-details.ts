import { type Stats, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { invalidOption } from "@sundry/core/internal";
import {
  type DiskEntry,
  diskEntries,
  entryError,
  isStorable,
  type NewEntry,
} from "../../archive/entry/new-entry.js";
import type { ArchiveEntry, EntryDetails, EntryOwner } from "../../archive/entry/types.js";
import { resolveFlag } from "../../task/resolve-flag.js";
import { systemAccounts } from "../shared/accounts.js";
import { type ChangePolicy, loadFile } from "./load-file.js";
import type { DetailOptions } from "./options.js";
import type { FoundPath } from "./walk-paths.js";

/** A mode may have the bits of the file's type too, as in `Stats`. */
const MAX_MODE = 0xffff;

function sourceDateEpoch(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (!/^\d{1,12}$/.test(seconds)) throw invalidOption("SOURCE_DATE_EPOCH", seconds, "a number of seconds");
  return new Date(Number(seconds) * 1000);
}

/** The prefix with one slash after each of its folders. */
function resolvePrefix({ prefix = "" }: DetailOptions): string {
  if (prefix === "") return "";
  const parts = isStorable(prefix) && !/^(?:[/\\]|[a-z]:)/i.test(prefix) && prefix.split(/[/\\]/);
  if (!parts || parts.includes(".."))
    throw invalidOption("prefix", prefix, 'a relative folder with no "..", such as "app-1.0"');
  return parts.map((part) => (part === "" || part === "." ? "" : `${part}/`)).join("");
}

function resolveMode({
  mode: choose = () => undefined,
}: DetailOptions): (entry: ArchiveEntry) => number | undefined {
  if (typeof choose !== "function") throw invalidOption("mode", choose, "a function");
  return (entry) => {
    const mode = choose(entry);
    if (mode === undefined) return entry.mode;
    if (Number.isInteger(mode) && mode >= 0 && mode <= MAX_MODE) return mode;
    throw invalidOption("mode", mode, "a function that returns a number such as 0o755, or undefined");
  };
}

function ownerFinder(): (stats: Stats) => EntryOwner {
  const { users, groups } = systemAccounts();
  return ({ uid, gid }) => {
    const [user, group] = [users.names.get(uid), groups.names.get(gid)];
    return { uid, gid, ...(user && { user }), ...(group && { group }) };
  };
}

/** Hard links share their mode, time and owner, so names that differ in those are stored apart. */
function withFileId(entry: NewEntry, path: string, { dev, ino }: Stats): NewEntry {
  // Two inode numbers over 2^53 can round to one. A file system that has none says 0.
  const inode = Number.isSafeInteger(ino)
    ? ino
    : statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  const { size, mode, modified, owner } = entry;
  return inode ? { ...entry, fileId: JSON.stringify([dev, `${inode}`, size, mode, modified, owner]) } : entry;
}

/** Checks the options, and returns the function that makes an entry of what was found on disk. */
export function entryMaker(
  options: DetailOptions,
  policy: ChangePolicy,
): (found: FoundPath) => readonly [name: string, details: EntryDetails] {
  const time = sourceDateEpoch();
  const prefix = resolvePrefix(options);
  const modeOf = resolveMode(options);
  const ownerOf = resolveFlag(options, "owners") ? ownerFinder() : undefined;
  const hardLinks = resolveFlag(options, "hardLinks");
  return ({ path, info, stats }) => {
    const { type, size, linkTarget } = info;
    if (type === "other" || !stats)
      throw entryError(info.name, "it is a device, FIFO or socket, or its name is not UTF-8", {
        code: "UNSUPPORTED",
        reason: "special-file",
        option: "exclude",
        advice: "Leave it out with exclude or filter.",
      });
    const name = prefix + info.name;
    const data = type === "file" ? pathToFileURL(path) : undefined;
    const details = {
      mode: modeOf(info),
      modified: time ?? info.modified,
      linkTarget,
      ...(data && { data, size }),
      ...(ownerOf && { owner: ownerOf(stats) }),
    };
    const origin: DiskEntry = {
      name,
      load(entry) {
        const loaded = loadFile(entry, path, stats, policy);
        return loaded && hardLinks ? withFileId(loaded, path, stats) : loaded;
      },
    };
    diskEntries.set(details, origin);
    if (data) diskEntries.set(data, origin);
    return [name, details];
  };
}
