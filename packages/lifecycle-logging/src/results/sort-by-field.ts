import { quote } from "@sundry/core/internal";
import { ExitRunError } from "./exit-run-error.js";

const isNumeric = (value: unknown) => typeof value === "number" || typeof value === "bigint";

/** Numbers by size, and before all else, which goes by its text. */
function compare(a: unknown, b: unknown): number {
  if (isNumeric(a) !== isNumeric(b)) return isNumeric(a) ? -1 : 1;
  const [left, right] = isNumeric(a) ? [a as number, b as number] : [String(a), String(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

export function sortByField(results: unknown, field: string): Record<string, unknown> {
  if (typeof results !== "object" || results === null)
    throw new ExitRunError(["sortByField needs results that hold records."]);
  const rows = Object.entries(results).map(([name, record]) => {
    const value: unknown =
      typeof record === "object" && record !== null && Object.hasOwn(record, field) ? record[field] : null;
    if (typeof value === "object")
      throw new ExitRunError([
        `The record ${quote(name)} has no text or number in ${quote(field)} to sort by.`,
      ]);
    return { value, record };
  });
  // A key that a record has by its own value is never given to a repeat.
  const own = new Set(rows.map(({ value }) => String(value)));
  const repeats = new Map<string, number>();
  const sorted = new Map<string, unknown>();
  for (const { value, record } of rows.sort((a, b) => compare(a.value, b.value))) {
    const base = String(value);
    let key = base;
    while (sorted.has(key) || (key !== base && own.has(key))) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1);
      key = `${base}_${repeats.get(base)}`;
    }
    sorted.set(key, record);
  }
  return Object.fromEntries(sorted);
}
