import { graphemes } from "@sundry/core/internal";
import { characterWidth, displayWidth } from "@sundry/core/internal/width";
import type { Line, Span } from "./line.js";

export const widthOf = (line: Line) => line.reduce((width, { text }) => width + displayWidth(text), 0);

export const widest = (lines: readonly Line[]) =>
  lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);

export const spaces = (count: number): Span => ({ text: " ".repeat(Math.max(0, count)) });

export const padEnd = (line: Line, width: number): Line => [...line, spaces(width - widthOf(line))];

/** Runs of spaces and runs of other text. A run may have several styles. */
function runsOf(line: Line): Span[][] {
  const runs: Span[][] = [];
  for (const { text, style } of line) {
    for (const part of text.match(/ +|[^ ]+/g) ?? []) {
      const last = runs.at(-1);
      if (last && last[0]!.text.startsWith(" ") === part.startsWith(" ")) last.push({ text: part, style });
      else runs.push([{ text: part, style }]);
    }
  }
  return runs;
}

/** Breaks a line at spaces, and within a word only where that is wider than a line. */
export function wrap(line: Line, laterWidth: number, firstWidth = laterWidth): Line[] {
  if (widthOf(line) <= firstWidth) return [line];
  let width = firstWidth;
  const lines: Span[][] = [[]];
  let used = 0;
  let gap: Line = [];
  const startLine = () => {
    lines.push([]);
    [used, width] = [0, laterWidth];
  };
  const add = (part: Span, size: number) => {
    const current = lines.at(-1)!;
    const last = current.at(-1);
    if (last && last.style === part.style)
      current[current.length - 1] = { text: last.text + part.text, style: part.style };
    else current.push(part);
    used += size;
  };

  for (const run of runsOf(line)) {
    if (run[0]!.text.startsWith(" ")) {
      gap = run;
      continue;
    }
    const size = widthOf(run);
    const fits = used + widthOf(gap) + (size <= laterWidth ? size : 2) <= width;
    if (!fits && used > 0) startLine();
    const isWhole = size <= Math.min(width, laterWidth);
    for (const part of fits ? [...gap, ...run] : run) {
      if (isWhole) add(part, displayWidth(part.text));
      else {
        for (const text of graphemes(part.text)) {
          if (used > 0 && used + characterWidth(text) > width) startLine();
          add({ text, style: part.style }, characterWidth(text));
        }
      }
    }
  }
  return lines;
}

/** The start of a line that fits the width, with `…` where there was more. */
export function clip(line: Line, width: number): Line {
  if (widthOf(line) <= width) return line;
  return width < 3 ? [] : [...wrap(line, width - 1)[0]!, { text: "…", style: line.at(-1)?.style }];
}
