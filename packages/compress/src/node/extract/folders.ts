import { dirname, join } from "node:path";
import { quote } from "@sundry/core/internal";
import { isInside } from "@sundry/core/internal/node";
import type { TakenEntry } from "../../archive/entry/archive-reader.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import type { Task } from "../../task/task.js";
import { diskLink, follow, statOf } from "../shared/follow-path.js";
import { extractError, IN_THE_WAY, OUTSIDE_FOLDER } from "./extract-error.js";

/** By the path that each gets below the folder. */
export type Entries = ReadonlyMap<string, TakenEntry<string>>;

/** A folder on the way to an entry, or of an entry of its own. */
export interface Folder {
  readonly path: string;
  /** The first entry that needs it. */
  readonly info: ArchiveEntry;
  /** It has to be made, in place of the file or link that is there if it `replaces` one. */
  readonly isNew: boolean;
  readonly replaces: boolean;
}

const fileInTheWay = (info: ArchiveEntry, key: string) =>
  extractError(info, `the file ${quote(key)} is in the way`, {
    ...IN_THE_WAY,
    option: "overwrite",
    advice: "Pass overwrite.",
  });

/** Finds where each folder of the archive really is on disk, or has to be made. */
export class Folders {
  readonly byKey = new Map<string, Folder>();
  followsLinks = false;
  readonly #root: string;
  readonly #entries: Entries;
  readonly #overwrite: boolean;
  readonly #task: Task;

  constructor(root: string, entries: Entries, overwrite: boolean, task: Task) {
    this.#root = root;
    this.#entries = entries;
    this.#overwrite = overwrite;
    this.#task = task;
  }

  /** Whether an entry below the link at `key` would replace a file that lies behind that link. */
  #wouldReplaceBehind(key: string, behind: string): boolean {
    for (const [other, { info }] of this.#entries)
      if (!info.isDir && other.startsWith(`${key}/`) && statOf(behind + other.slice(key.length))) return true;
    return false;
  }

  #behindLink(key: string, link: string, info: ArchiveEntry): Folder {
    const inItsPlace = { path: link, info, isNew: true, replaces: true };
    if (this.#overwrite && this.#entries.has(key)) return inItsPlace;
    const path = follow(dirname(link), diskLink(link)!, diskLink);
    if (path === undefined || !isInside(this.#root, path))
      throw extractError(info, `the link ${quote(key)} on disk leads outside the folder`, OUTSIDE_FOLDER);
    const stats = statOf(path);
    if (this.#overwrite && (stats?.isDirectory() === false || this.#wouldReplaceBehind(key, path))) {
      this.#task.warn({
        reason: "link-replaced",
        message: `A folder takes the place of the link ${quote(key)}, so that no file behind it is replaced.`,
        entry: info.name,
      });
      return inItsPlace;
    }
    if (stats?.isDirectory() === false) throw fileInTheWay(info, key);
    this.followsLinks = true;
    return { path, info, isNew: !stats, replaces: false };
  }

  #locate(key: string, parent: Pick<Folder, "path" | "isNew">, name: string, info: ArchiveEntry): Folder {
    const type = this.#entries.get(key)?.info.type ?? "directory";
    if (type === "symlink") throw extractError(info, `it lies below the link ${quote(key)}`, OUTSIDE_FOLDER);
    if (type !== "directory")
      throw extractError(info, `it lies below the file ${quote(key)}`, { reason: "name-clash" });
    const path = join(parent.path, name);
    const stats = parent.isNew ? undefined : statOf(path);
    if (stats?.isSymbolicLink()) return this.#behindLink(key, path, info);
    const replaces = stats?.isDirectory() === false;
    if (replaces && !this.#overwrite) throw fileInTheWay(info, key);
    return { path, info, isNew: !stats || replaces, replaces };
  }

  /** `key` is the folder's path in the archive, and `info` the entry that needs it. */
  get(key: string, info: ArchiveEntry): Pick<Folder, "path" | "isNew"> {
    let folder: Pick<Folder, "path" | "isNew"> | undefined = this.byKey.get(key);
    if (folder) return folder;
    folder = { path: this.#root, isNew: false };
    let partial = "";
    for (const name of key ? key.split("/") : []) {
      partial += partial ? `/${name}` : name;
      const next: Folder = this.byKey.get(partial) ?? this.#locate(partial, folder, name, info);
      this.byKey.set(partial, next);
      folder = next;
    }
    return folder;
  }
}
