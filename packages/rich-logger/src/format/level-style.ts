import type { Level } from "../record/level.js";
import type { Span, Style } from "../text/line.js";

export const LEVEL_STYLES: Readonly<Record<Level, Style>> = {
  debug: "gray",
  info: "green",
  warning: "yellow",
  error: "bold red",
  critical: "bold whiteBright bgRed",
};

/** A level's name in a column as wide as the longest. */
export const levelColumn = (level: Level): Span[] => [
  { text: level.toUpperCase(), style: LEVEL_STYLES[level] },
  { text: " ".repeat("critical".length - level.length) },
];
