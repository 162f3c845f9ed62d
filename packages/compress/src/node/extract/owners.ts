import { lchownSync, lstatSync, type Stats } from "node:fs";
import { quote } from "@sundry/core/internal";
import type { ArchiveEntry, EntryOwner } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { systemAccounts } from "../shared/accounts.js";

export const KEEP_OWNER = -1;

/** Only root may give a file away, and others only to a group of their own. Returns false if it was not allowed. */
export function tryOwner(path: string, { uid, gid }: EntryOwner): boolean {
  for (const user of new Set([uid, KEEP_OWNER])) {
    try {
      lchownSync(path, user, gid);
      return user === uid;
    } catch {}
  }
  return false;
}

interface Owned {
  readonly info: ArchiveEntry;
  /** What the entry replaces. */
  readonly old: Stats | undefined;
}

/** Gives each entry the owner that the archive stores, if those are restored, or else that of the file it replaces. */
export class Owners {
  readonly #accounts: ReturnType<typeof systemAccounts> | undefined;
  readonly #refused: string[] = [];

  constructor(restores: boolean) {
    this.#accounts = restores ? systemAccounts() : undefined;
  }

  /** As in tar, a name that this system knows counts before the number. */
  #ownerFor({ info, old }: Owned): EntryOwner | undefined {
    if (!this.#accounts) return info.isDir || old?.isDirectory() ? undefined : old;
    const { uid = 0, gid = 0, user = "", group = "" } = info.owner ?? {};
    const { users, groups } = this.#accounts;
    return { uid: users.ids.get(user) ?? uid, gid: groups.ids.get(group) ?? gid };
  }

  give(path: string, entry: Owned): void {
    const owner = this.#ownerFor(entry);
    if (owner && !tryOwner(path, owner) && this.#accounts && entry.info.owner)
      this.#refused.push(entry.info.name);
  }

  /** Whether a hard link to `twin` would take the file that it replaces from its owner. */
  needsOwnFile({ old }: Owned, twin: string): boolean {
    if (this.#accounts || !old?.isFile() || process.geteuid?.() !== 0) return false;
    const { uid, gid } = lstatSync(twin);
    return uid !== old.uid || gid !== old.gid;
  }

  /** Warns once of all the owners that could not be restored. */
  finish(task: Task): void {
    const [entry, ...others] = this.#refused;
    if (entry === undefined) return;
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    task.warn({
      reason: "owner-not-restored",
      message: `The system did not allow restoring the owner of ${quote(entry)}${more}. That usually needs root.`,
      entry,
    });
  }
}
