import { invalidOption, isRecord } from "@sundry/core/internal";
import { findLevel, type Level } from "../record/level.js";
import type { PinoLevels } from "./types.js";

const STANDARD = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };

/** pino's levels with the caller's own, by name and by number. */
export function levelsWith(custom: Readonly<Record<string, number>> = {}): PinoLevels {
  const values = { ...STANDARD, ...custom };
  return { values, labels: Object.fromEntries(Object.entries(values).map(([name, value]) => [value, name])) };
}

/** Each custom level becomes a method, so its name cannot be that of another member. */
export function checkCustomLevels(custom: unknown, isMember: (name: string) => boolean): void {
  if (
    !isRecord(custom) ||
    Object.entries(custom).some(([name, value]) => !Number.isFinite(value) || isMember(name))
  )
    throw invalidOption(
      "customLevels",
      custom,
      "numbers by name, where no name is another member of the logger",
    );
}

/** The level that a record of pino's number is written at. */
export const levelFor = (value: number): Level =>
  value < STANDARD.info
    ? "debug"
    : value < STANDARD.warn
      ? "info"
      : value < STANDARD.error
        ? "warning"
        : value < STANDARD.fatal
          ? "error"
          : "critical";

/** pino's name for a level that is given by that name, by its number, or by one of our names. */
export function resolveName(level: unknown, { values, labels }: PinoLevels): string {
  const given = String(typeof level === "number" ? labels[level] : level);
  const names = [...Object.keys(values), "silent"];
  const ours = findLevel(given);
  const name =
    [given, given.toLowerCase()].find((known) => names.includes(known)) ??
    Object.keys(STANDARD).findLast((known) => ours && findLevel(known) === ours);
  if (!name) throw invalidOption("level", level, names.join(", "));
  return name;
}
