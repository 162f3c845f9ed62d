import { invalidOption } from "@sundry/core/internal";
import type { CompressionLevel } from "./options.js";

export function resolveLevel(level: CompressionLevel | undefined, fallback: number, lowest = 0): number {
  if (level === undefined || level === "default") return fallback;
  if (level === "fastest") return 1;
  if (level === "best") return 9;
  if (Number.isInteger(level) && level >= lowest && level <= 9) return level;
  throw invalidOption("level", level, `"fastest", "default", "best" or ${lowest} to 9`);
}
