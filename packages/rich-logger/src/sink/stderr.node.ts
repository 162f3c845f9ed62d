import { isatty } from "node:tty";
import { type ColorSupportLevel, supportsColorStderr } from "chalk";
import { DEFAULT_COLUMNS, type Line } from "../text/line.js";
import { painter } from "../text/paint.js";
import type { Renderable } from "../value/renderable.js";
import { BufferedOutput } from "./buffered-output.node.js";
import { addExitHook } from "./exit-hooks.node.js";
import { shared } from "./shared.js";
import type { OnFailure } from "./types.js";
import { watchTerminal } from "./watch-terminal.node.js";
import { writeFully } from "./write-fully.node.js";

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
  /** Until logging is set up, there is no other sink to tell. */
  #onFailure: OnFailure | undefined;

  #send(content: string | Uint8Array): void {
    if (this.#isClosed) return;
    try {
      writeFully(STDERR, content);
    } catch (error) {
      this.#isClosed = (error as NodeJS.ErrnoException).code === "EPIPE";
      if (this.#hasFailed) return;
      this.#hasFailed = true;
      this.#onFailure?.("write to stderr", error);
    }
  }

  setUp(onFailure: OnFailure): void {
    this.#onFailure = onFailure;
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
      removeExitHook();
      if (this.#live.delete(content)) this.#printAbove(clears ? "" : `${this.#paint(this.#draw(content))}\n`);
      if (this.#live.size > 0) return;
      this.#stopWatching?.();
      [this.#stopWatching, this.#isMidLine] = [undefined, false];
    };
    const removeExitHook = this.isTerminal ? addExitHook(() => stop(false)) : () => {};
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

export const stderr = () => shared("stderr.2", () => new Stderr());
