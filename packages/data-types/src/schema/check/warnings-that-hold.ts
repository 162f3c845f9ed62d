import type { Diagnostic } from "@sundry/core";
import { findEntry, type Place } from "../places/place.js";
import { positionFinder } from "./locate-issues.js";
import type { PlainScalar } from "./text-choices.js";

/** Drops a warning such as "01234 was read as the decimal 1234" where the schema got the text after all. */
export function warningsThatHold(
  warnings: Diagnostic[],
  asText: Iterable<PlainScalar>,
  root: Place,
  text: string,
): Diagnostic[] {
  if (warnings.length === 0) return warnings;
  const positionAt = positionFinder(text);
  const scalars = new Set<string>();
  const listLines = new Set<number | undefined>();
  for (const { path } of asText) {
    const { line, column } = positionAt(findEntry(root, path).place.start);
    scalars.add(`${line}:${column}`);
    if (typeof path.at(-1) !== "number") continue;
    // A warning about a list stands at its bracket, or at the dash of its first item.
    const list = findEntry(root, path.slice(0, -1)).place;
    listLines.add(positionAt(text[list.start] === "[" ? list.start : list.entries!.get("0")!.keyStart).line);
  }
  return warnings.filter(({ reason, line, column }) =>
    reason === "two-spellings"
      ? !listLines.has(line)
      : reason === "too-many-warnings" || !scalars.has(`${line}:${column}`),
  );
}
