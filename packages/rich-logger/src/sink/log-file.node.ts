import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { invalidOption, ioError, quote } from "@sundry/core/internal";
import { BufferedOutput } from "./buffered-output.node.js";
import type { Rotation } from "./parse-rotation.js";
import { rotateFile } from "./rotate-file.node.js";
import type { FileSettings, LogFile, OnFailure } from "./types.js";
import { writeFully } from "./write-fully.node.js";

/** Tells whether a crash or a full disk has left the file in the middle of a line. */
function endsMidLine(path: string, size: number): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, "r");
    const last = new Uint8Array(1);
    return fs.readSync(descriptor, last, 0, 1, size - 1) === 1 && last[0] !== 0x0a;
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** How often to look whether something else has deleted or moved the file. */
const CHECK_MS = 10;

class RotatingFile implements LogFile {
  readonly path: string;
  readonly #rotation: Rotation;
  readonly #onFailure: OnFailure;
  readonly #output = new BufferedOutput((bytes) => this.#send(bytes));
  readonly #reported = new Set<string>();
  #descriptor: number | undefined;
  /** Counted only where the file rotates by size. */
  #size = 0;
  #maxBytes = Infinity;
  #due = Infinity;
  #mayEndMidLine = true;
  /** The permissions of the last file, which the next one gets too. */
  #mode: number | undefined;
  #checkedAt = 0;

  constructor(path: string, { rotation, onFailure }: FileSettings) {
    this.path = path;
    this.#rotation = rotation;
    this.#onFailure = onFailure;
    this.#open();
  }

  #open(): void {
    fs.mkdirSync(dirname(this.path), { recursive: true });
    const isNew = !fs.existsSync(this.path);
    const descriptor = fs.openSync(this.path, "a", this.#mode);
    this.#descriptor = descriptor;
    const stats = fs.fstatSync(descriptor);
    // A device or pipe is never renamed.
    if (!stats.isFile()) return;
    // The umask has had its say on a new file.
    if (isNew && this.#mode !== undefined) fs.fchmodSync(descriptor, this.#mode);
    else this.#mode = stats.mode & 0o777;
    this.#size = stats.size;
    this.#maxBytes = this.#rotation.maxBytes;
    this.#due = this.#rotation.dueAfter(stats.size > 0 ? stats.mtimeMs : Date.now());
  }

  #report(what: string, error: unknown): void {
    if (this.#reported.has(what)) return;
    this.#reported.add(what);
    this.#onFailure(`${what} ${quote(this.path)}`, error);
  }

  #closeIfMoved(): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined || Math.abs(Date.now() - this.#checkedAt) < CHECK_MS) return;
    this.#checkedAt = Date.now();
    const open = fs.fstatSync(descriptor);
    // A process that has given up its rights may still write where it can no longer look.
    const isGone = fs.existsSync(this.path)
      ? fs.statSync(this.path).ino !== open.ino
      : open.nlink === 0 || fs.existsSync(`${dirname(this.path)}/.`);
    if (!open.isFile() || !isGone) return;
    this.#descriptor = undefined;
    fs.closeSync(descriptor);
  }

  #send(bytes: Uint8Array): void {
    try {
      this.#closeIfMoved();
      if (this.#descriptor === undefined) this.#open();
      const size = this.#mayEndMidLine ? fs.fstatSync(this.#descriptor!).size : 0;
      if (size > 0 && endsMidLine(this.path, size)) writeFully(this.#descriptor!, "\n");
      writeFully(this.#descriptor!, bytes);
      this.#mayEndMidLine = false;
    } catch (error) {
      this.#mayEndMidLine = true;
      this.#report("write to", error);
    }
  }

  #rotate(time: number): void {
    let failure: unknown;
    try {
      this.close();
      if (fs.statSync(this.path, { throwIfNoEntry: false })?.size)
        rotateFile(fs.realpathSync(this.path), this.#rotation.retention);
      this.#open();
    } catch (error) {
      failure = error;
    }
    // After a failure the same file goes on, and the next try is a full round later.
    this.#size = 0;
    this.#due = this.#rotation.dueAfter(time);
    if (failure) this.#report("rotate", failure);
  }

  write(line: string, time: number): void {
    if (line === "") return;
    const bytes = this.#maxBytes < Infinity ? Buffer.byteLength(line) + 1 : 0;
    if (time >= this.#due || (this.#size > 0 && this.#size + bytes > this.#maxBytes)) this.#rotate(time);
    this.#size += bytes;
    this.#output.write(`${line}\n`, time);
  }

  close(): void {
    this.#output.flush();
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Opens a file to add to, making its folder. A fault in the settings or the path is thrown here. */
export function openLogFile(settings: FileSettings): LogFile {
  for (const name of ["filename", "folder"] as const)
    if (typeof settings[name] !== "string" || (name === "filename" && !settings[name]))
      throw invalidOption(name, settings[name], "a path");
  const path = resolve(settings.folder, settings.filename);
  try {
    return new RotatingFile(path, settings);
  } catch (cause) {
    throw ioError(`open the log file ${quote(path)}`, cause);
  }
}
