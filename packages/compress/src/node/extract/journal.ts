import * as fs from "node:fs";
import { dirname } from "node:path";
import { makeFolder, partialPath, renameFile, renameFileSync } from "@sundry/core/internal/node";
import { statOf } from "../shared/follow-path.js";
import { tryOwner } from "./owners.js";

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** libuv's `UV_FS_O_EXLOCK`, with which Windows opens only a file that no one else has open. */
const EXCLUSIVE = 0x1000_0000;

function isOpenOnWindows(path: string): boolean {
  if (process.platform !== "win32") return false;
  try {
    fs.closeSync(fs.openSync(path, fs.constants.O_RDONLY | EXCLUSIVE));
    return false;
  } catch {
    return true;
  }
}

/** Copies a file to a hidden name in a folder of another file system. */
function copyInto(folder: string, source: string): string {
  const copy = partialPath(folder);
  const { mode, atime, mtime, uid, gid } = fs.lstatSync(source);
  try {
    // Its own mode may not let even its owner read it.
    fs.chmodSync(source, mode | 0o400);
    fs.copyFileSync(source, copy, fs.constants.COPYFILE_EXCL);
    fs.chmodSync(copy, mode);
    fs.utimesSync(copy, atime, mtime);
    // A file that nobody was given keeps the group that its new folder gives it.
    if (uid !== process.geteuid?.() || gid !== process.getegid?.()) tryOwner(copy, { uid, gid });
    return copy;
  } catch (error) {
    fs.rmSync(copy, { force: true });
    throw error;
  }
}

/** Changes to the disk that can all be taken back, until `commit`. */
export class Journal {
  readonly #undo: (() => void)[] = [];
  /** Old files and empty folders that wait beside their place. */
  readonly #aside: string[] = [];
  readonly #stagingPath: () => string;

  constructor(stagingPath: () => string) {
    this.#stagingPath = stagingPath;
  }

  changeMode(path: string, mode: number, old: number): void {
    fs.chmodSync(path, mode);
    this.#undo.push(() => fs.chmodSync(path, old));
  }

  makeFolder(path: string): void {
    this.#undo.push(makeFolder(path));
  }

  /** Returns false if another process has made a folder there meanwhile. */
  async moveFolder(source: string, path: string): Promise<boolean> {
    // Where case does not count, the archive's own `Docs` may be there for its `docs`.
    if (statOf(path)?.isDirectory()) return false;
    try {
      await renameFile(source, path);
    } catch (error) {
      if (statOf(path)?.isDirectory()) return false;
      throw error;
    }
    this.#undo.push(() => renameFileSync(path, source, path));
    return true;
  }

  /** Takes what is at a path out of the way. */
  async moveAside(path: string): Promise<void> {
    const aside = partialPath(dirname(path));
    await renameFile(path, aside, path);
    this.#aside.push(aside);
    this.#undo.push(() => renameFileSync(aside, path));
  }

  /** A second name keeps the old file, so that a reader finds one version or the other at every moment. */
  #keep(path: string): string | undefined {
    try {
      const kept = this.#stagingPath();
      // Windows does not remove the second name of a file that is open.
      if (isOpenOnWindows(path)) fs.copyFileSync(path, kept);
      else fs.linkSync(path, kept);
      return kept;
    } catch {
      return undefined;
    }
  }

  /** Returns a link's target. A copy of the link keeps that on disk, in case the link cannot be put back. */
  #keepLink(path: string): Buffer | undefined {
    try {
      const target = fs.readlinkSync(path, "buffer");
      fs.symlinkSync(target, this.#stagingPath());
      return target;
    } catch {
      return undefined;
    }
  }

  /** Moves a finished file or link to `path`, in place of `old`. */
  async move(source: string, path: string, old: fs.Stats | undefined): Promise<void> {
    const kept = old?.isFile() ? this.#keep(path) : undefined;
    const oldTarget =
      old?.isSymbolicLink() && process.platform !== "win32" ? this.#keepLink(path) : undefined;
    if (old && !kept && !oldTarget) await this.moveAside(path);
    try {
      await renameFile(source, path);
    } catch (error) {
      if (codeOf(error) !== "EXDEV") throw error;
      const copy = copyInto(dirname(path), source);
      this.#undo.push(() => fs.rmSync(copy, { force: true }));
      await renameFile(copy, path);
    }
    this.#undo.push(() => {
      if (kept) return renameFileSync(kept, path);
      fs.unlinkSync(path);
      if (oldTarget) fs.symlinkSync(oldTarget, path);
    });
  }

  /** Makes a link of either kind beside `path`, with `make`, and moves it there. */
  moveNew(make: (path: string) => void, path: string, old: fs.Stats | undefined): Promise<void> {
    const made = partialPath(dirname(path));
    this.#undo.push(() => fs.rmSync(made, { force: true }));
    make(made);
    return this.move(made, path, old);
  }

  /** Puts all back, the last change first. Gives false if something could not be. */
  rollBack(): boolean {
    let isWhole = true;
    for (const undo of this.#undo.reverse()) {
      try {
        undo();
      } catch {
        isWhole = false;
      }
    }
    return isWhole;
  }

  commit(): void {
    for (const path of this.#aside) fs.rmSync(path, { recursive: true, force: true });
  }
}
