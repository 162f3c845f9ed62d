// Any process may write to the terminal without our knowing, and its text then ends at the cursor. So the cursor
// rests at the start of the bars, and only what lies after the cursor is ever erased.
import { graphemes } from "@sundry/core/internal";
import { characterWidth } from "@sundry/core/internal/width";
import { DEFAULT_COLUMNS, type Line } from "../text/line.js";
import { shared } from "../thread/shared.js";
import type { Renderable } from "../value/renderable.js";
import { type ConsoleStream, consoleStream } from "./console-stream.node.js";
import { addExitHook, flushAll } from "./exit-hooks.node.js";
import type { Live } from "./types.js";
import { type TerminalWatch, watchTerminal } from "./watch-terminal.node.js";

/** How often to look whether the lines have changed by themselves, or since an update that was not drawn. */
const TICK_MS = 100;
const DEFAULT_ROWS = 24;
/** On a shared terminal the bars are printed as plain lines. The pause between prints grows from the first to the second. */
const [FIRST_PAUSE_MS, LAST_PAUSE_MS] = [1000, 30_000];

const UP = "\x1b[A";
const ERASE_BELOW = "\x1b[J";
const ERASE_ROW = "\r\x1b[K";
/**
 * From the last column, goes on to the next row as a long line does. With the whole frame in the cursor's line, a
 * terminal that narrows keeps the cursor at the frame's start. xterm.js moves it when separate lines below it wrap.
 */
const WRAP = "  \r";

/** The variables of terminals that wrap the cursor's line anew when they narrow. Others cut it off. */
const REWRAPPING = ["TMUX", "STY", "VTE_VERSION", "WT_SESSION", "ITERM_SESSION_ID", "TERM_SESSION_ID"];

/** A question with what has been typed so far, and the index of the cursor in that text. */
type Prompt = () => { readonly text: string; readonly cursor: number };

/** Where the character after `text` goes, on a terminal that wraps it. */
function placeAfter(text: string, columns: number): { row: number; column: number } {
  let [row, column] = [0, 0];
  for (const character of [...graphemes(text), " "]) {
    const width = characterWidth(character);
    if (column + width > columns) [row, column] = [row + 1, 0];
    column += width;
  }
  return { row, column: column - 1 };
}

/** A prompt and renderables of one line, which stay below all else on a terminal. */
class LiveLines {
  readonly #stream: ConsoleStream;
  readonly #contents = new Set<Renderable>();
  #prompt: Prompt | undefined;
  /** What is on the screen. */
  #shown = "";
  /** The part of the prompt on the screen that stands before the cursor, and the width that it was drawn for. */
  #lead: { text: string; columns: number } | undefined;
  /** The program has begun a line of its own, which must not be drawn over. */
  #isMidLine = false;
  #watch: TerminalWatch | undefined;
  #timer: NodeJS.Timeout | undefined;
  #pause = FIRST_PAUSE_MS;
  #printedAt = 0;

  constructor(stream: ConsoleStream) {
    this.#stream = stream;
  }

  get #terminal(): NodeJS.WriteStream & { _refreshSize?(): void } {
    return process[this.#stream.name];
  }

  get #columns(): number {
    return this.#stream.columns() ?? DEFAULT_COLUMNS;
  }

  #draw(content: Renderable): readonly Line[] {
    // Writing to the last column makes some terminals start a new line.
    return content.draw({ width: this.#columns - 1 });
  }

  /** The cursor cannot go back to a line that has scrolled off, so no more are drawn than fit. */
  #drawAll(takenRows: number): Line[] {
    const room = Math.max(1, (this.#terminal.rows || DEFAULT_ROWS) - 1 - takenRows);
    const contents = [...this.#contents];
    const shown = contents.length > room ? contents.slice(0, room - 1) : contents;
    const lines = shown.flatMap((content) => this.#draw(content));
    const more = `… and ${contents.length - shown.length} more`.slice(0, this.#columns - 1);
    return shown === contents ? lines : [...lines, [{ text: more, style: "dim" }]];
  }

  /** The prompt and the bars, and then the way back to where the cursor rests. */
  #frame(prompt: ReturnType<Prompt> | undefined, hasBars: boolean): string {
    const promptRows = prompt ? placeAfter(prompt.text, this.#columns).row + 1 : 0;
    const bars = hasBars ? this.#drawAll(promptRows) : [];
    if (promptRows + bars.length === 0) return "";
    const { row, column } = placeAfter(prompt?.text.slice(0, prompt.cursor) ?? "", this.#columns);
    const rows = [...(prompt ? [`${prompt.text} `] : []), ...bars.map((bar) => this.#stream.paint([bar]))];
    const text = rows.join(this.#terminal.columns ? `\x1b[${this.#columns}C${WRAP}` : "\n");
    return `${text}\r${UP.repeat(promptRows + bars.length - 1 - row)}${column > 0 ? `\x1b[${column}C` : ""}`;
  }

  /** The way from the cursor in a prompt to the start of that prompt. */
  #leavePrompt(): string {
    if (!this.#lead) return "";
    const { text, columns } = this.#lead;
    const rewraps = REWRAPPING.some((name) => process.env[name]);
    const { row } = placeAfter(text, rewraps ? this.#columns : Math.max(columns, this.#columns));
    return `\r${this.#watch?.isShared() ? "" : UP.repeat(row)}`;
  }

  /** Erases the frame, and leaves the cursor at the start of an empty row. */
  #clear(): string {
    // A row's worth of spaces stays in its row only from the first column. After someone's unfinished line, it wraps.
    const codes = this.#leavePrompt() + " ".repeat(this.#terminal.columns || 0) + ERASE_BELOW + ERASE_ROW;
    [this.#shown, this.#lead] = ["", undefined];
    return codes;
  }

  /** Text of another process would run into bars that stay on the screen, so they are printed now and then. */
  #barsIfDue(): string {
    if (this.#contents.size === 0 || Date.now() - this.#printedAt < this.#pause) return "";
    [this.#printedAt, this.#pause] = [Date.now(), Math.min(this.#pause * 1.5, LAST_PAUSE_MS)];
    return `${this.#stream.paint(this.#drawAll(0))}\n`;
  }

  /** Writes text above the frame, in one write, so that nothing flickers or comes between. */
  #printAbove(text: string): void {
    if (text === "" && this.#isMidLine && !this.#prompt) return;
    // Node hears of a new size only between synchronous steps.
    this.#terminal._refreshSize?.();
    const isShared = this.#watch?.isShared() ?? false;
    const above = isShared ? text + this.#barsIfDue() : text;
    const prompt = this.#prompt?.();
    const frame = this.#frame(prompt, !isShared);
    const isResized = this.#lead !== undefined && this.#lead.columns !== this.#columns;
    if (above === "" && frame === this.#shown && !isResized) return;
    const start = this.#isMidLine ? "\n" : this.#clear();
    [this.#shown, this.#isMidLine] = [frame, false];
    this.#lead = prompt && { text: prompt.text.slice(0, prompt.cursor), columns: this.#columns };
    this.#stream.send(start + above + frame);
  }

  readonly #redraw = () => this.#printAbove("");

  #start(): void {
    if (this.#watch) return;
    flushAll();
    [this.#printedAt, this.#pause] = [Date.now(), FIRST_PAUSE_MS];
    this.#timer = setInterval(this.#redraw, TICK_MS).unref();
    const before = () => this.#shown && this.#stream.send(this.#clear());
    const after = (isMidLine = this.#isMidLine) => {
      this.#isMidLine = isMidLine;
      // The rest of the program's line may follow at once. If not, the next tick draws the prompt below it.
      if (!isMidLine) this.#redraw();
    };
    this.#watch = watchTerminal({ before, after });
    for (const stream of [consoleStream("stdout"), consoleStream("stderr")].filter((each) => each.isTerminal))
      stream.printAbove = (text) => {
        if (stream === this.#stream) return this.#printAbove(text);
        before();
        stream.send(this.#isMidLine ? `\n${text}` : text);
        after(false);
      };
  }

  /** Prints what stays of a prompt or a bar that has ended. */
  #end(lastText: string): void {
    this.#printAbove(lastText);
    if (this.#contents.size > 0 || this.#prompt) return;
    clearInterval(this.#timer);
    this.#watch?.stop();
    [this.#watch, this.#isMidLine] = [undefined, false];
    for (const name of ["stdout", "stderr"] as const) consoleStream(name).printAbove = undefined;
  }

  /** `remove` returns the text that stays on the terminal. */
  #keep(remove: () => string): Live {
    let isStopped = false;
    const stop = (clears: boolean) => {
      if (isStopped) return;
      isStopped = true;
      removeExitHook();
      const text = remove();
      this.#end(clears ? "" : `${text}\n`);
    };
    const removeExitHook = addExitHook(() => stop(false));
    this.#start();
    this.#redraw();
    return { redraw: this.#redraw, stop };
  }

  show(content: Renderable): Live {
    this.#contents.add(content);
    return this.#keep(() => {
      this.#contents.delete(content);
      return this.#stream.paint(this.#draw(content));
    });
  }

  ask(prompt: Prompt): Live {
    this.#prompt = prompt;
    return this.#keep(() => {
      this.#prompt = undefined;
      return prompt().text;
    });
  }
}

/** They are on stderr, or on stdout where records go there and only that is a terminal. */
export function liveLines(): LiveLines | undefined {
  const stream = [consoleStream("stderr"), consoleStream()].find(({ isTerminal }) => isTerminal);
  return stream && shared(`live.${stream.name}`, () => new LiveLines(stream));
}
