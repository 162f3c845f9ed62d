import { invalidOption } from "@sundry/core/internal";

/** From the least to the most severe. */
const LEVELS = ["debug", "info", "warning", "error", "critical"] as const;

export type Level = (typeof LEVELS)[number];

type Spelling = Level | "warn";

/** A level's name in any case. Other text is checked when it is used. */
export type LevelName = Spelling | Uppercase<Spelling> | (string & {});

/** The lowest level that is written, or none. */
export type Threshold = Level | "silent";

/** The levels of pino and winston are here because they read `LOG_LEVEL` too. */
const ALIASES: Readonly<Record<string, Level>> = {
  warn: "warning",
  fatal: "critical",
  http: "info",
  trace: "debug",
  verbose: "debug",
  silly: "debug",
};

export function findLevel(name: unknown): Level | undefined {
  const lower = typeof name === "string" ? name.toLowerCase() : "";
  return LEVELS.find((level) => level === lower || level === ALIASES[lower]);
}

/** The level that the caller named in `option`. */
export function resolveLevel(name: unknown, option: string): Level {
  const level = findLevel(name);
  if (!level) throw invalidOption(option, name, "debug, info, warning, error or critical");
  return level;
}

export const resolveThreshold = (name: unknown, option: string): Threshold =>
  typeof name === "string" && name.toLowerCase() === "silent" ? "silent" : resolveLevel(name, option);

export const rankOf = (level: Threshold) => (level === "silent" ? LEVELS.length : LEVELS.indexOf(level));
