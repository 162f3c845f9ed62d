import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { followLinks } from "./paths.js";
import { renameFile, renameFileSync } from "./rename-file.js";
import { makeFolder, partialPath } from "./unfinished-output.js";

const PERMISSION_BITS = 0o7777;
const SET_ID_BITS = 0o6000;
const KEEP_OWNER = -1;

/** Only root may give a file away, and others only to a group of their own. */
function tryOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Rethrows a failure to sync, unless the file system has no way to. */
export function checkSync(error: unknown): void {
  if (!/^(?:EINVAL|ENOTSUP|ENOSYS)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
}

/** The next content of a file, which is written beside it and takes its name when it is whole. */
export class Replacement {
  readonly descriptor: number;
  readonly #target: string;
  readonly #partial: string;
  readonly #old: fs.Stats | undefined;
  readonly #mode: number | undefined;
  readonly #removeNewFolders: () => void;
  #isOpen = true;

  /** `old` is the file at `path`, if there is one. `mode` takes the place of that file's. */
  constructor(path: string, old: fs.Stats | undefined, mode?: number) {
    const target = followLinks(path);
    this.#old = old;
    this.#mode = mode;
    this.#removeNewFolders = makeFolder(dirname(target));
    try {
      const folder = fs.realpathSync.native(dirname(target));
      this.#target = join(folder, basename(target));
      this.#partial = partialPath(folder);
      // Content that is to be private is so from the start.
      this.descriptor = fs.openSync(this.#partial, "wx", old || mode !== undefined ? 0o600 : 0o666);
    } catch (error) {
      this.#removeNewFolders();
      throw error;
    }
  }

  #setAccess(): void {
    const old = this.#old;
    let mode = old && old.mode & PERMISSION_BITS;
    if (old && !tryOwner(this.descriptor, old.uid, old.gid)) {
      tryOwner(this.descriptor, KEEP_OWNER, old.gid);
      // The program would run as its new owner.
      mode = old.mode & PERMISSION_BITS & ~SET_ID_BITS;
    }
    mode = this.#mode ?? mode;
    if (mode !== undefined) fs.fchmodSync(this.descriptor, mode);
  }

  #close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    fs.closeSync(this.descriptor);
  }

  /** The content reaches the disk before the name does, so that a power cut leaves one whole version. */
  #finish(): void {
    this.#setAccess();
    try {
      fs.fsyncSync(this.descriptor);
    } catch (error) {
      checkSync(error);
    }
    this.#close();
  }

  commitSync(): void {
    this.#finish();
    renameFileSync(this.#partial, this.#target);
  }

  commit(): Promise<void> {
    this.#finish();
    return renameFile(this.#partial, this.#target);
  }

  /** Leaves the disk as it was. It never throws, so as not to hide the failure that led to it. */
  discard(): void {
    for (const step of [() => this.#close(), () => fs.rmSync(this.#partial), this.#removeNewFolders]) {
      try {
        step();
      } catch {}
    }
  }
}
