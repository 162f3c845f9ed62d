import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { promisify } from "node:util";
import { CHUNK_SIZE } from "@sundry/core/internal";
import { partialPath } from "@sundry/core/internal/node";
import type { StoredEntry } from "../../archive/entry/archive-reader.js";
import type { ArchiveEntry } from "../../archive/entry/types.js";
import { enterable, inDiskBlocks } from "../shared/disk.js";
import { entryFailure } from "./extract-error.js";
import { split, statOf } from "./follow-path.js";

/** Every permission bit but setuid and setgid. */
const KEPT_MODE_BITS = 0o1777;

export function modeOf({ mode, isDir }: ArchiveEntry, umask: number): number | undefined {
  return mode === undefined ? undefined : (isDir ? enterable(mode) : mode) & KEPT_MODE_BITS & ~umask;
}

/** A private folder, where files wait until the whole archive is verified. It is made on first need. */
export class Staging {
  readonly #root: string;
  readonly #strip: number;
  readonly #umask: number;
  #folder: string | undefined;
  #count = 0;
  /** For each mode asked for, whether a new file gets it as it is, so that it need not be set. */
  readonly #isGranted = new Map<number, boolean>();

  constructor(root: string, strip: number, umask: number) {
    this.#root = root;
    this.#strip = strip;
    this.#umask = umask;
  }

  /** Where the root may not be written, one of the first entry's own folders may. */
  #make(name: string): string {
    const places = [this.#root];
    for (const part of split(name).slice(Math.max(0, this.#strip - Number(name.startsWith("./"))), -1)) {
      const next = join(places.at(-1)!, part);
      if (part === ".." || !statOf(next)?.isDirectory()) break;
      places.push(next);
    }
    let failure: unknown;
    for (const folder of [...places, tmpdir()].map(partialPath)) {
      try {
        fs.mkdirSync(folder, { mode: 0o700 });
        return folder;
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  }

  /** A new path in the folder, for the entry of this name. */
  path(name = ""): string {
    this.#folder ??= this.#make(name);
    return this.#folder + sep + this.#count++;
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
      const path = this.path(info.name);
      // A small file is written sooner than the thread pool would answer.
      const small = Math.max(info.size, info.compressedSize) <= CHUNK_SIZE ? bytes() : undefined;
      const content = small instanceof Promise ? await small : small;
      descriptor = fs.openSync(path, "wx", mode);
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
    return folder;
  }

  async remove(): Promise<void> {
    if (this.#folder) await fs.promises.rm(this.abandon(), { recursive: true, force: true });
  }
}
