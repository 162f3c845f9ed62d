import * as fs from "node:fs";
import { dirname } from "node:path";
import { sleep } from "@sundry/core/internal";
import { ensureFolder, followLinks } from "@sundry/core/internal/node";
import { writeFully } from "./write-fully.node.js";

const LINE_FEED = 0x0a;
/** Long enough for another process to finish the write that it is in. */
const SETTLE_MS = 5;

/** The file at a path, open to add to. Other processes may add to it too, and may move or delete it. */
export class AppendedFile {
  /** Where the path led when the file was opened. */
  realPath = "";
  readonly #path: string;
  #descriptor: number | undefined;
  #inode: number | undefined;
  /** The permissions of the last file, which the next one gets too. */
  #mode: number | undefined;
  /** The size at which it last ended mid-line, so that a full disk costs the wait only once. */
  #tornAt = 0;

  constructor(path: string) {
    this.#path = path;
  }

  get isOpen(): boolean {
    return this.#descriptor !== undefined;
  }

  open(): fs.Stats {
    ensureFolder(dirname(this.#path));
    const isNew = !fs.existsSync(this.#path);
    this.#descriptor = fs.openSync(this.#path, "a", this.#mode);
    const stats = fs.fstatSync(this.#descriptor);
    this.#inode = stats.isFile() ? stats.ino : undefined;
    if (!stats.isFile()) return stats;
    this.realPath = followLinks(this.#path);
    // The umask has had its say on a new file.
    if (isNew && this.#mode !== undefined) fs.fchmodSync(this.#descriptor, this.#mode);
    else this.#mode = stats.mode & 0o777;
    return stats;
  }

  /** The size of the open file, or `undefined` when the path no longer leads to it. A device is always there. */
  sizeInPlace(): number | undefined {
    if (this.#descriptor === undefined) return undefined;
    if (this.#inode === undefined) return 0;
    try {
      const stats = fs.statSync(this.#path, { throwIfNoEntry: false });
      return stats?.ino === this.#inode ? stats.size : undefined;
    } catch {
      // A process that has given up its rights may still write where it can no longer look.
      const { nlink, size } = fs.fstatSync(this.#descriptor);
      return nlink > 0 ? size : undefined;
    }
  }

  /** Tells whether a crash or a full disk has left the file in the middle of a line. */
  endsMidLine(): boolean {
    let reader: number | undefined;
    try {
      const { size } = fs.fstatSync(this.#descriptor!);
      if (size === 0) return false;
      reader = fs.openSync(this.#path, "r");
      const last = new Uint8Array(1);
      if (fs.readSync(reader, last, 0, 1, size - 1) === 0 || last[0] === LINE_FEED) return false;
      if (this.#tornAt !== size) sleep(SETTLE_MS);
      this.#tornAt = size;
      return fs.fstatSync(reader).size === size;
    } catch {
      return false;
    } finally {
      if (reader !== undefined) fs.closeSync(reader);
    }
  }

  write(content: string | Uint8Array, length?: number): void {
    writeFully(this.#descriptor!, content, length);
  }

  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
