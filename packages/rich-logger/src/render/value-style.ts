import type { Style } from "../text/line.js";

/** The colour of a value by its type, the same wherever it is shown. */
export function valueStyle(value: unknown): Style | undefined {
  if (value === null || value === undefined) return "gray";
  if (typeof value === "string") return "green";
  return typeof value === "boolean" ? "yellow" : typeof value === "object" ? undefined : "cyan";
}
