import { fstatSync } from "node:fs";
import { join } from "node:path";
import { isatty } from "node:tty";
import { type ColorSupportLevel, supportsColorStderr } from "chalk";
import { DEFAULT_COLUMNS, type Line } from "../text/line.js";
import { painter } from "../text/paint.js";
import { shared } from "../thread/shared.js";
import { BufferedOutput } from "./buffered-output.node.js";
import { LiveLines } from "./live-lines.node.js";
import type { ConsoleSettings, OnFailure } from "./types.js";
import { withLock } from "./with-lock.node.js";
import { writeFully } from "./write-fully.node.js";

const STDERR = 2;

const isTerminal = () => isatty(STDERR) && process.env.TERM !== "dumb";

export function colorLevel(): ColorSupportLevel {
  const { FORCE_COLOR: forced, NO_COLOR: refused } = process.env;
  const isOn = forced === undefined ? !refused && isTerminal() : forced !== "0" && forced !== "false";
  return isOn ? (supportsColorStderr ? supportsColorStderr.level : 1) : 0;
}

export function columns(): number | undefined {
  const count = (stderr().live && process.stderr.columns) || Number(process.env.COLUMNS);
  return count >= 1 ? Math.min(Math.floor(count), 10_000) : undefined;
}

class Stderr {
  /** Present on a terminal. */
  readonly live = isTerminal()
    ? new LiveLines({
        send: (text) => this.#send(text),
        paint: (lines) => this.#paint(lines),
        columns: () => columns() ?? DEFAULT_COLUMNS,
      })
    : undefined;
  readonly #output = new BufferedOutput((bytes, length) => this.#send(bytes, length));
  #paint = painter(colorLevel());
  #isClosed = false;
  #isFailing = false;
  /** Until logging is set up, there is no other sink to tell. */
  #onFailure: OnFailure | undefined;
  /** A pipe keeps only a short write whole, so those who share one take turns. */
  #lock: string | undefined;

  #send(content: string | Uint8Array, length?: number): void {
    if (this.#isClosed) return;
    try {
      if (this.#lock) withLock(this.#lock, () => writeFully(STDERR, content, length));
      else writeFully(STDERR, content, length);
      this.#isFailing = false;
    } catch (error) {
      this.#isClosed = (error as NodeJS.ErrnoException).code === "EPIPE";
      if (this.#isFailing) return;
      this.#isFailing = true;
      this.#onFailure?.("write to stderr", error);
    }
  }

  setUp({ onFailure, sharedThrough }: ConsoleSettings): void {
    this.#onFailure = onFailure;
    this.#lock =
      sharedThrough && !fstatSync(STDERR, { bigint: true }).isFile()
        ? join(sharedThrough, "stderr-lock")
        : undefined;
    this.#paint = painter(colorLevel());
  }

  print(content: readonly Line[] | string, mayWait: boolean): void {
    if (content.length === 0) return;
    const text = `${typeof content === "string" ? content : this.#paint(content)}\n`;
    if (this.live) this.live.printAbove(text);
    else this.#output.write(text, mayWait ? Date.now() : 0, mayWait);
  }
}

export const stderr = () => shared("stderr.2", () => new Stderr());
