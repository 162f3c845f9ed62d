import { basename, dirname, join, resolve } from "node:path";
import { invalidOption, ioError, quote } from "@sundry/core/internal";
import { AppendedFile } from "./appended-file.node.js";
import { BufferedOutput } from "./buffered-output.node.js";
import { addExitHook } from "./exit-hooks.node.js";
import { rotateFile, rotationTimes } from "./rotated-files.node.js";
import type { FileSettings, LogFile } from "./types.js";
import { withLock } from "./with-lock.node.js";
import type { WriteFailure } from "./write-all.js";

/** How often to look whether something else has deleted or moved the file. */
const CHECK_MS = 10;
/** A rotated file whose name is further ahead than this was named by a wrong clock, and tells nothing. */
const CLOCK_SLACK_MS = 60_000;

/** A time during which writes fail. */
interface Outage {
  readonly reason: unknown;
  readonly removeExitHook: () => void;
  missed: number;
}

/** A log that any number of processes add to. Whichever of them first finds it due rotates it. */
class RotatingFile implements LogFile {
  readonly path: string;
  readonly #settings: FileSettings;
  readonly #file: AppendedFile;
  readonly #output = new BufferedOutput((bytes, length, ends) => this.#send(bytes, length, ends));
  /** With what is gathered. It is kept up only where the file rotates by size. */
  #size = 0;
  #maxBytes = Infinity;
  #due = Infinity;
  #checkedAt = 0;
  /** The file is looked at once for each write, not for each record that is gathered. */
  #hasSent = true;
  #mayEndMidLine = true;
  #outage: Outage | undefined;
  #isReportingOutage = false;
  #cannotRotate = false;

  constructor(path: string, settings: FileSettings) {
    this.path = path;
    this.#settings = settings;
    this.#file = new AppendedFile(path);
    this.#open();
  }

  #open(): void {
    const { rotation } = this.#settings;
    this.#file.close();
    const stats = this.#file.open();
    // A device or pipe cannot be renamed.
    if (!stats.isFile()) return;
    this.#size = stats.size + this.#output.length;
    this.#maxBytes = rotation.maxBytes;
    this.#due = rotation.dueAfter(Math.min(stats.size > 0 ? stats.mtimeMs : Infinity, Date.now()));
  }

  /** Catches up with what other processes have added, and follows the path to a new file. */
  #refresh(): void {
    const size = this.#file.sizeInPlace();
    if (size === undefined) this.#open();
    else this.#size = size + this.#output.length;
  }

  #isDue(time: number, bytes: number): boolean {
    return time >= this.#due || (this.#size > 0 && this.#size + bytes > this.#maxBytes);
  }

  /** Another process may have got there first, so all is looked at again under the lock. */
  #rotateIfDue(path: string, time: number, bytes: number): void {
    this.#refresh();
    if (!this.#isDue(time, bytes) || this.#size === 0) return;
    const last = rotationTimes(path).at(-1) ?? 0;
    if (last >= this.#due && last <= Date.now() + CLOCK_SLACK_MS) return;
    rotateFile(path, this.#settings.rotation.retention);
    this.#open();
  }

  #rotate(time: number, bytes: number): void {
    this.#output.flush();
    let failure: unknown;
    try {
      const real = this.#file.realPath;
      withLock(join(dirname(real), `.${basename(real)}.lock`), () => this.#rotateIfDue(real, time, bytes));
    } catch (error) {
      failure = error;
      // The same file goes on, and the next try is a full round later.
      this.#maxBytes = this.#size + this.#settings.rotation.maxBytes;
    }
    if (time >= this.#due) this.#due = this.#settings.rotation.dueAfter(time);
    const isNews = failure && !this.#cannotRotate;
    this.#cannotRotate = Boolean(failure);
    if (isNews) this.#settings.onFailure(`rotate ${quote(this.path)}`, failure);
  }

  /** Starts a new line if need be, and says how many records the last outage has cost. */
  #resume(): void {
    if (this.#mayEndMidLine && this.#file.endsMidLine()) this.#file.write("\n");
    if (!this.#outage?.missed) return;
    const { missed, reason } = this.#outage;
    const count = missed === 1 ? "1 record is" : `${missed} records are`;
    this.#file.write(
      `${this.#settings.notice(`${count} missing here. ${ioError("write to this file", reason).message}`)}\n`,
    );
    this.#outage.missed = 0;
  }

  #send(bytes: Uint8Array, length: number, ends: readonly number[]): void {
    let hasBegun = false;
    this.#hasSent = true;
    try {
      if (!this.#file.isOpen) this.#open();
      this.#resume();
      hasBegun = true;
      this.#file.write(bytes, length);
      this.#mayEndMidLine = false;
      this.#outage?.removeExitHook();
      this.#outage = undefined;
    } catch (error) {
      const written = (hasBegun && (error as WriteFailure).written) || 0;
      // A record that lacks only its line end is whole once the next write has added that.
      this.#miss(ends.filter((end) => end - 1 > written).length, error);
    }
  }

  #miss(count: number, reason: unknown): void {
    this.#mayEndMidLine = true;
    if (this.#outage) {
      this.#outage.missed += count;
      return;
    }
    this.#outage = { reason, missed: count, removeExitHook: addExitHook(() => this.close()) };
    this.#isReportingOutage = true;
    this.#settings.onFailure(`write to ${quote(this.path)}`, reason);
    this.#isReportingOutage = false;
  }

  write(line: string, time: number, mayWait = false): void {
    if (line === "" || this.#isReportingOutage) return;
    const bySize = this.#maxBytes < Infinity;
    if (this.#hasSent && (bySize || Math.abs(time - this.#checkedAt) >= CHECK_MS)) {
      this.#checkedAt = time;
      this.#hasSent = false;
      try {
        this.#refresh();
      } catch {
        // The file is closed now, so the write tries again and reports it.
      }
    }
    const bytes = bySize ? Buffer.byteLength(line) + 1 : 0;
    if (this.#isDue(time, bytes) && this.#file.isOpen) this.#rotate(time, bytes);
    this.#size += bytes;
    this.#output.write(`${line}\n`, time, mayWait);
  }

  close(): void {
    this.#output.flush();
    // There may be room again, if only for the count.
    if (this.#outage) this.#send(new Uint8Array(), 0, []);
    this.#outage?.removeExitHook();
    this.#file.close();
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
