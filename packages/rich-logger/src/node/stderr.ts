import { isatty } from "node:tty";
import { type ColorSupportLevel, supportsColorStderr } from "chalk";
import { reportFailure } from "../logger/report-failure.js";
import { shared } from "../logger/shared.js";
import { DEFAULT_COLUMNS } from "../platform/types.js";
import type { Renderable } from "../render/renderable.js";
import type { Line } from "../text/line.js";
import { painter } from "../text/paint.js";
import { atExit, BufferedOutput } from "./buffered-output.js";
import { watchTerminal } from "./watch-terminal.js";
import { writeFully } from "./write-fully.js";

const STDERR = 2;

const isTerminal = () => isatty(STDERR) && process.env.TERM !== "dumb";

export function colorLevel(): ColorSupportLevel {
  const { FORCE_COLOR: forced, NO_COLOR: refused } = process.env;
  const isOn = forced === undefined ? !refused && isTerminal() : forced !== "0" && forced !== "false";
  return isOn ? (supportsColorStderr ? supportsColorStderr.level : 1) : 0;
}

export function columns(): number | undefined {
  const count = (stderr().isTerminal && process.stderr.columns) || Number(process.env.COLUMNS);
  return count >= 1 ? Math.min(Math.floor(count), 10_000) : undefined;
}

class Stderr {
  readonly isTerminal = isTerminal();
  readonly #output = new BufferedOutput((bytes) => this.#send(bytes));
  /** The renderables that stay below all else, and how many lines of them are on the screen. */
  readonly #live = new Set<Renderable>();
  #liveLines = 0;
  /** The program has begun a line of its own, which live lines must not draw over. */
  #isMidLine = false;
  #stopWatching: (() => void) | undefined;
  #paint = painter(colorLevel());
  #isClosed = false;
  #hasFailed = false;

  #send(content: string | Uint8Array): void {
    if (this.#isClosed) return;
    try {
      writeFully(STDERR, content);
    } catch (error) {
      this.#isClosed = (error as NodeJS.ErrnoException).code === "EPIPE";
      if (this.#hasFailed) return;
      this.#hasFailed = true;
      reportFailure("write to stderr", error);
    }
  }

  refreshColor(): void {
    this.#paint = painter(colorLevel());
  }

  #draw(content: Renderable): readonly Line[] {
    // Writing to the last column makes some terminals start a new line.
    return content.draw({ width: (columns() ?? DEFAULT_COLUMNS) - 1 });
  }

  /** What takes the live lines off the screen. */
  #erase(): string {
    const count = this.#liveLines;
    this.#liveLines = 0;
    return count === 0 ? "" : `\r${"\x1b[A".repeat(count - 1)}\x1b[J`;
  }

  /** Writes text above the live lines, in one write, so that they do not flicker. */
  #printAbove(text: string): void {
    if (this.#isMidLine && text === "") return;
    const erase = this.#isMidLine ? "\n" : this.#erase();
    this.#isMidLine = false;
    const lines = [...this.#live].flatMap((content) => this.#draw(content));
    this.#liveLines = lines.length;
    this.#send(erase + text + this.#paint(lines));
  }

  print(content: readonly Line[] | string): void {
    if (content.length === 0) return;
    const text = `${typeof content === "string" ? content : this.#paint(content)}\n`;
    if (this.isTerminal) this.#printAbove(text);
    else this.#output.write(text, Date.now());
  }

  showLive(content: Renderable): { redraw(): void; stop(clears: boolean): void } {
    const redraw = () => this.#live.has(content) && this.#printAbove("");
    const stop = (clears: boolean) => {
      callOff();
      if (this.#live.delete(content)) this.#printAbove(clears ? "" : `${this.#paint(this.#draw(content))}\n`);
      if (this.#live.size > 0) return;
      this.#stopWatching?.();
      [this.#stopWatching, this.#isMidLine] = [undefined, false];
    };
    const callOff = this.isTerminal ? atExit(() => stop(false)) : () => {};
    if (this.isTerminal) {
      this.#live.add(content);
      this.#stopWatching ??= watchTerminal(
        () => this.#send(this.#erase()),
        (endsLine) => {
          this.#isMidLine = !endsLine && this.#live.size > 0;
          this.#printAbove("");
        },
      );
    }
    redraw();
    return { redraw, stop };
  }
}

export const stderr = () => shared("stderr", () => new Stderr());
