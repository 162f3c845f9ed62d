import type { Line } from "../text/line.js";
import type { Renderable } from "../value/renderable.js";
import { addExitHook } from "./exit-hooks.node.js";
import { watchTerminal } from "./watch-terminal.node.js";

/** How often to look whether the lines have changed by themselves, or since an update that was not drawn. */
const TICK_MS = 100;
const DEFAULT_ROWS = 24;

interface Terminal {
  send(text: string): void;
  paint(lines: readonly Line[]): string;
  columns(): number;
}

/** Renderables of one line, which stay below all else on a terminal. */
export class LiveLines {
  readonly #terminal: Terminal;
  readonly #contents = new Set<Renderable>();
  /** What is on the screen, and how many lines that is. */
  #shown = "";
  #count = 0;
  /** The program has begun a line of its own, which must not be drawn over. */
  #isMidLine = false;
  #stopWatching: (() => void) | undefined;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  #draw(content: Renderable): readonly Line[] {
    // Writing to the last column makes some terminals start a new line.
    return content.draw({ width: this.#terminal.columns() - 1 });
  }

  /** The cursor cannot go back to a line that has scrolled off, so no more are drawn than fit. */
  #drawAll(): Line[] {
    const room = Math.max(1, (process.stderr.rows || DEFAULT_ROWS) - 1);
    const contents = [...this.#contents];
    const shown = contents.length > room ? contents.slice(0, room - 1) : contents;
    const lines = shown.flatMap((content) => this.#draw(content));
    const more = `… and ${contents.length - shown.length} more`.slice(0, this.#terminal.columns() - 1);
    return shown === contents ? lines : [...lines, [{ text: more, style: "dim" }]];
  }

  /** What takes the lines off the screen. */
  #erase(): string {
    const count = this.#count;
    [this.#shown, this.#count] = ["", 0];
    return count === 0 ? "" : `\r${"\x1b[A".repeat(count - 1)}\x1b[J`;
  }

  /** Writes text above the lines, in one write, so that they do not flicker. */
  printAbove(text: string): void {
    const lines = this.#drawAll();
    const painted = this.#terminal.paint(lines);
    if (text === "" && (this.#isMidLine || painted === this.#shown)) return;
    const erase = this.#isMidLine ? "\n" : this.#erase();
    [this.#shown, this.#count, this.#isMidLine] = [painted, lines.length, false];
    this.#terminal.send(erase + text + painted);
  }

  #watch(): () => void {
    const timer = setInterval(() => this.printAbove(""), TICK_MS).unref();
    const unwatch = watchTerminal(
      () => this.#terminal.send(this.#erase()),
      (endsLine) => {
        this.#isMidLine = !endsLine && this.#contents.size > 0;
        this.printAbove("");
      },
    );
    return () => {
      clearInterval(timer);
      unwatch();
    };
  }

  show(content: Renderable): { redraw(): void; stop(clears: boolean): void } {
    const stop = (clears: boolean) => {
      removeExitHook();
      if (this.#contents.delete(content))
        this.printAbove(clears ? "" : `${this.#terminal.paint(this.#draw(content))}\n`);
      if (this.#contents.size > 0) return;
      this.#stopWatching?.();
      [this.#stopWatching, this.#isMidLine] = [undefined, false];
    };
    const removeExitHook = addExitHook(() => stop(false));
    this.#contents.add(content);
    this.#stopWatching ??= this.#watch();
    this.printAbove("");
    return { redraw: () => this.printAbove(""), stop };
  }
}
