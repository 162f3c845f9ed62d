import { invalidOption } from "@sundry/core/internal";
import type { CodecOptions } from "./options.js";

export function resolveLevel(
  level: CodecOptions["level"],
  fallback: number,
  lowest = 0,
  highest = 9,
): number {
  if (level === undefined || level === "default") return fallback;
  if (level === "fastest") return 1;
  // Past 19, Zstandard needs gigabytes.
  if (level === "best") return Math.min(highest, 19);
  if (Number.isInteger(level) && level >= lowest && level <= highest) return level;
  throw invalidOption("level", level, `"fastest", "default", "best" or ${lowest} to ${highest}`);
}
