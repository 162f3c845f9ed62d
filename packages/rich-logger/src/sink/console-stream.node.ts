import { fstatSync } from "node:fs";
import { join } from "node:path";
import { isatty } from "node:tty";
import { type ColorSupportLevel, supportsColor, supportsColorStderr } from "chalk";
import type { Line } from "../text/line.js";
import { painter } from "../text/paint.js";
import { shared } from "../thread/shared.js";
import { BufferedOutput } from "./buffered-output.node.js";
import { chosenStream } from "./chosen-stream.js";
import type { OnFailure, StreamName } from "./types.js";
import { withLock } from "./with-lock.node.js";
import { writeFully } from "./write-fully.node.js";

/** Writes to stdout or stderr, past Node's stream for it. It never throws. */
export class ConsoleStream {
  readonly name: StreamName;
  readonly descriptor: number;
  readonly isTerminal: boolean;
  paint: (lines: readonly Line[]) => string;
  /** Takes over the printing while bars or a prompt are on the terminal. */
  printAbove: ((text: string) => void) | undefined;
  readonly #output = new BufferedOutput((bytes, length) => this.send(bytes, length));
  #isClosed = false;
  #isFailing = false;
  /** Until logging is set up, there is no other sink to tell. */
  #onFailure: OnFailure | undefined;
  #lock: string | undefined;

  constructor(name: StreamName) {
    this.name = name;
    this.descriptor = name === "stdout" ? 1 : 2;
    this.isTerminal = isatty(this.descriptor) && process.env.TERM !== "dumb";
    this.paint = painter(this.colorLevel());
  }

  colorLevel(): ColorSupportLevel {
    const { FORCE_COLOR: forced, NO_COLOR: refused } = process.env;
    const isOn = forced === undefined ? !refused && this.isTerminal : forced !== "0" && forced !== "false";
    const support = this.name === "stdout" ? supportsColor : supportsColorStderr;
    return isOn ? (support ? support.level : 1) : 0;
  }

  columns(): number | undefined {
    const count = (this.isTerminal && process[this.name].columns) || Number(process.env.COLUMNS);
    return count >= 1 ? Math.min(Math.floor(count), 10_000) : undefined;
  }

  /** A pipe keeps only a short write whole, so those who share one take turns. */
  inTurn<Result>(write: () => Result): Result {
    const lock = this.#lock;
    if (!lock) return write();
    // A write within this one has the turn already.
    this.#lock = undefined;
    try {
      return withLock(lock, write);
    } finally {
      this.#lock = lock;
    }
  }

  flush(): void {
    this.#output.flush();
  }

  send(content: string | Uint8Array, length?: number): void {
    if (this.#isClosed) return;
    try {
      this.inTurn(() => writeFully(this.descriptor, content, length));
      this.#isFailing = false;
    } catch (error) {
      this.#isClosed = (error as NodeJS.ErrnoException).code === "EPIPE";
      if (this.#isFailing) return;
      this.#isFailing = true;
      this.#onFailure?.(`write to ${this.name}`, error);
    }
  }

  setUp(onFailure: OnFailure, sharedThrough: string | undefined): void {
    this.#onFailure = onFailure;
    this.#lock =
      sharedThrough && !fstatSync(this.descriptor, { bigint: true }).isFile()
        ? join(sharedThrough, `${this.name}-lock`)
        : undefined;
    this.paint = painter(this.colorLevel());
  }

  print(content: readonly Line[] | string, mayWait: boolean): void {
    if (content.length === 0) return;
    const text = `${typeof content === "string" ? content : this.paint(content)}\n`;
    if (this.printAbove) this.printAbove(text);
    else this.#output.write(text, mayWait ? Date.now() : 0, mayWait && !this.isTerminal);
  }
}

export const consoleStream = (name = chosenStream().name) =>
  shared(`${name}.3`, () => new ConsoleStream(name));
