import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { promisify } from "node:util";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { ensureFolder, isPartialName, partialPath } from "@sundry/core/internal/node";
import type { StoredEntry } from "../../archive/entry/archive-reader.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import { enterable, inDiskBlocks } from "../shared/disk.js";
import { split, statOf } from "../shared/follow-path.js";
import { entryPath, isPlainName, type NameOptions } from "./entry-path.js";
import { entryFailure } from "./extract-error.js";

/** On Windows a virus scanner may still have a new file open. Node waits 100 ms longer before each try. */
const REMOVE_RETRIES = 3;

/** Every permission bit but setuid and setgid. */
const KEPT_MODE_BITS = 0o1777;

export function modeOf({ mode, isDir }: ArchiveEntry, umask: number): number | undefined {
  return mode === undefined ? undefined : (isDir ? enterable(mode) : mode) & KEPT_MODE_BITS & ~umask;
}

/** A top folder that can move into place in one step, if its `files` are all that the plan puts there. */
interface NewTop {
  readonly path: string;
  readonly files: Set<string>;
}

/** The names of the folders that calls of this process are using. */
const liveNames = new Set<string>();

/** Whether a name is that of unfinished output which no running call of this process accounts for. */
export const isLeftOver = (name: string) => isPartialName(name) && !liveNames.has(name);

/** A private folder, where files wait until the whole archive is verified. It is made on first need. */
export class Staging {
  readonly #root: string;
  readonly #names: NameOptions;
  readonly #umask: number;
  #folder: string | undefined;
  #count = 0;
  /** The further folders on other disks, and which of them serves each folder of the archive. */
  readonly #byDevice = new Map<number | undefined, string>();
  readonly #byParent = new Map<string, string | undefined>();
  /** By its name, each top folder that is not on disk yet, and is built here. One that is on disk has `undefined`. */
  readonly #tops = new Map<string, NewTop | undefined>();
  readonly #madeFolders = new Set<string>();
  /** For each mode asked for, whether a new file gets it as it is, so that it need not be set. */
  readonly #isGranted = new Map<number, boolean>();

  constructor(root: string, names: NameOptions, umask: number) {
    this.#root = root;
    this.#names = names;
    this.#umask = umask;
  }

  /** The root and those of an entry's own folders that are on disk. */
  #foldersOf(name: string): string[] {
    const places = [this.#root];
    for (const part of split(name).slice(
      Math.max(0, this.#names.strip - Number(name.startsWith("./"))),
      -1,
    )) {
      const next = join(places.at(-1)!, part);
      if (part === ".." || !statOf(next)?.isDirectory()) break;
      places.push(next);
    }
    return places;
  }

  #make(places: readonly string[]): string {
    let failure: unknown;
    for (const folder of places.map(partialPath)) {
      try {
        fs.mkdirSync(folder, { mode: 0o700 });
        liveNames.add(basename(folder));
        return folder;
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  }

  /** A new path in the folder, for the entry of this name. Where the root may not be written, one of its folders may. */
  path(name = ""): string {
    if (!this.#folder) {
      // Another process that made the root removes it again if it fails while the root is empty.
      ensureFolder(this.#root);
      this.#folder = this.#make([...this.#foldersOf(name), tmpdir()]);
    }
    return this.#folder + sep + this.#count++;
  }

  /** A file for a mounted subfolder waits on that disk, since the root's may have no room for it. */
  #pathOnItsDisk(name: string): string {
    const parent = dirname(name);
    if (!this.#byParent.has(parent)) {
      const folders = this.#foldersOf(name);
      const devices = folders.map((folder) => statOf(folder)?.dev);
      const device = devices.at(-1);
      if (device !== devices[0] && !this.#byDevice.has(device))
        this.#byDevice.set(device, this.#make([...folders.slice(devices.indexOf(device)), this.#root]));
      this.#byParent.set(parent, this.#byDevice.get(device));
    }
    const folder = this.#byParent.get(parent);
    return folder ? folder + sep + this.#count++ : this.path(name);
  }

  #topFor(name: string, entryName: string): NewTop | undefined {
    if (!this.#tops.has(name)) {
      const path = this.path(entryName);
      const isNew = dirname(this.#folder!) === this.#root && !statOf(join(this.#root, name));
      this.#tops.set(name, isNew ? { path, files: new Set() } : undefined);
    }
    return this.#tops.get(name);
  }

  /** Makes the entry's file within a new top folder, which saves a rename for each. No link is ever made there. */
  #openInTop(info: ArchiveEntry, mode: number | undefined): [path: string, descriptor: number] | undefined {
    try {
      const key = entryPath(info, this.#names);
      const slash = key.indexOf("/");
      const top =
        slash > 0 && isPlainName(key)
          ? this.#topFor(key.slice(0, slash), this.#names.rename(info.name))
          : undefined;
      if (!top) return undefined;
      const path = top.path + key.slice(slash).replaceAll("/", sep);
      const folder = dirname(path);
      if (!this.#madeFolders.has(folder)) fs.mkdirSync(folder, { recursive: true });
      this.#madeFolders.add(folder);
      const descriptor = fs.openSync(path, "wx", mode);
      top.files.add(path);
      return [path, descriptor];
    } catch {
      // The plan deals with a name that is unsafe or repeated.
      return undefined;
    }
  }

  /** The top folders in which every file is where one of `placements` wants it. */
  wholeTops(
    placements: readonly { path: string; content?: string }[],
  ): (NewTop & { readonly target: string })[] {
    const wanted = new Map(placements.map(({ path, content }) => [path, content]));
    return [...this.#tops].flatMap(([name, top]) => {
      const target = join(this.#root, name);
      const isWhole =
        top?.files.size &&
        [...top.files].every((file) => wanted.get(target + file.slice(top.path.length)) === file);
      return isWhole ? { ...top, target } : [];
    });
  }

  #finish(descriptor: number, mode: number | undefined, modified: Date | undefined): void {
    if (mode !== undefined) {
      if (!this.#isGranted.has(mode))
        this.#isGranted.set(mode, (fs.fstatSync(descriptor).mode & KEPT_MODE_BITS) === mode);
      if (!this.#isGranted.get(mode)) fs.fchmodSync(descriptor, mode);
    }
    if (modified) fs.futimesSync(descriptor, modified, modified);
  }

  /** Writes an entry's content with its mode and time, and gives the path. */
  async store({ info, bytes, chunks }: StoredEntry): Promise<string> {
    const mode = modeOf(info, this.#umask);
    let descriptor: number | undefined;
    try {
      // A small file is written sooner than the thread pool would answer.
      const small = Math.max(info.size, info.compressedSize) <= CHUNK_SIZE ? bytes(true) : undefined;
      const content = small instanceof Promise ? await small : small;
      const inTop = this.#openInTop(info, mode);
      const path = inTop?.[0] ?? this.#pathOnItsDisk(this.#names.rename(info.name));
      descriptor = inTop?.[1] ?? fs.openSync(path, "wx", mode);
      if (content) for (let at = 0; at < content.length; ) at += fs.writeSync(descriptor, content, at);
      else for await (const chunk of inDiskBlocks(chunks())) await promisify(fs.writeFile)(descriptor, chunk);
      this.#finish(descriptor, mode, info.modified);
      return path;
    } catch (error) {
      throw entryFailure(info, error);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** Leaves the folder on disk, and gives its path. */
  abandon(): string {
    const folder = this.#folder ?? this.#root;
    this.#folder = undefined;
    liveNames.delete(basename(folder));
    return folder;
  }

  async remove(): Promise<void> {
    const folders = [...this.#byDevice.values(), ...(this.#folder ? [this.#folder] : [])];
    this.#folder = undefined;
    for (const folder of folders)
      await fs.promises
        .rm(folder, { recursive: true, force: true, maxRetries: REMOVE_RETRIES })
        .finally(() => liveNames.delete(basename(folder)));
  }
}
