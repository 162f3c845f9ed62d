import type { WarningOptions } from "@sundry/core";
import { showLive } from "#platform";
import { clip, widthOf } from "../text/layout.js";
import { type Line, type Span, span } from "../text/line.js";
import { checkDrawOptions } from "../value/check-options.js";
import { redactText } from "../value/redaction.js";
import { type Renderable, renderable } from "../value/renderable.js";

export interface ProgressOptions extends WarningOptions {
  /** Without it, the bar only shows that work goes on. */
  readonly total?: number | undefined;
  /** Shows the counts as sizes, such as `1.5 MB`. */
  readonly unit?: "bytes" | undefined;
}

export interface ProgressBar extends Renderable {
  /** Sets how much is done, and the total where that has become known. */
  update(completed: number, total?: number): void;
  /** Adds to how much is done. Default: 1. */
  advance(amount?: number): void;
  /** Ends it. Its last state stays on the terminal, unless `clear` is set. */
  stop(options?: { readonly clear?: boolean } & WarningOptions): void;
}

const FRAME_MS = 80;
const [MIN_BAR, MAX_BAR] = [6, 30];

/**
 * A number of bytes for people, in powers of 1,000.
 *
 * @example
 * ```ts
 * formatBytes(1_534_000); // => "1.5 MB"
 * ```
 */
export function formatBytes(count: number | bigint): string {
  const bytes = Number(count);
  const units = ["B", "kB", "MB", "GB", "TB"];
  const power = units.findLastIndex((_, index) => index === 0 || bytes >= 999.95 * 1000 ** (index - 1));
  return `${power === 0 ? Math.round(bytes) : (bytes / 1000 ** power).toFixed(1)} ${units[power]}`;
}

const clock = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

/** The filled part is a heavier line, so that it shows without colour too. */
function track(width: number, from: number, to: number, style: string): Line {
  return [
    { text: "─".repeat(from), style: "dim" },
    { text: "━".repeat(to - from), style },
    { text: "─".repeat(width - to), style: "dim" },
  ];
}

/**
 * Starts a progress bar. On a terminal it stays below the log lines, and is redrawn as it changes. Elsewhere it
 * shows only when it is logged, as any renderable.
 *
 * @example
 * ```ts
 * const bar = progress("Packing", { total: 4 });
 * bar.advance();
 * render(bar, { color: false }).includes("25%"); // => true
 * bar.stop();
 * ```
 */
export function progress(label = "", options?: ProgressOptions): ProgressBar {
  let { total } = checkDrawOptions(options, () => ({ total: "max", unit: "" }));
  let completed = 0;
  let drawnAt = 0;
  const startedAt = Date.now();
  const amount = (value: number) => (options?.unit === "bytes" ? formatBytes(value) : String(value));

  const bar = renderable(({ width, isSecret }) => {
    const seconds = (Date.now() - startedAt) / 1000;
    const share =
      total === undefined ? undefined : total > 0 ? Math.min(1, Math.max(0, completed / total || 0)) : 1;
    const isTimed = share !== undefined && share > 0 && share < 1 && seconds >= 1;
    const figures: Span[] = [
      ...(share === undefined ? [] : [{ text: ` ${`${Math.floor(share * 100)}%`.padStart(4)}` }]),
      span(`  ${amount(completed)}${total === undefined ? "" : `/${amount(total)}`}`, "dim"),
      { text: isTimed ? `  ${clock(seconds / share - seconds)} left` : `  ${clock(seconds)}`, style: "dim" },
    ];
    const name = label
      ? [...clip([span(redactText(String(label), isSecret))], width >> 1), { text: " " }]
      : [];
    const room = () => width - widthOf(name) - widthOf(figures);
    while (figures.length > 0 && room() < MIN_BAR) figures.pop();
    const size = Math.max(0, Math.min(room(), MAX_BAR));
    const pulse = Math.floor(seconds * 10) % (size || 1);
    const [from, to] =
      share === undefined ? [pulse, Math.min(size, pulse + 3)] : [0, Math.floor(share * size)];
    return [[...name, ...track(size, from, to, share === 1 ? "green" : "cyan"), ...figures]];
  });

  const live = showLive(bar);
  const percent = () => (total ? Math.min(100, Math.floor((100 * completed) / total)) : 0);
  function update(value: number, newTotal = total): void {
    const before = percent();
    [completed, total] = [value, newTotal];
    // A new percentage is drawn at once, since a synchronous step may follow, in which no timer runs.
    if (!live || (Date.now() - drawnAt < FRAME_MS && percent() === before)) return;
    drawnAt = Date.now();
    live.redraw();
  }
  return Object.freeze({
    ...bar,
    update,
    advance: (step = 1) => update(completed + step),
    stop(how: Parameters<ProgressBar["stop"]>[0]) {
      const { clear } = checkDrawOptions(how, () => ({ clear: "" }));
      live?.stop(Boolean(clear));
    },
  });
}
