import type { SchemaIssue } from "@sundry/core/internal";
import type { Position } from "../../format/contract/syntax-error.js";
import { findEntry, type Place } from "../places/place.js";
import { secretHider } from "./hide-secrets.js";
import type { Refusal } from "./refusal.js";
import { printable } from "./schema-error.js";

/** A validator may quote a whole value. */
const MAX_MESSAGE_LENGTH = 1000;

/** Finds the positions of many offsets in a text whose lines end in LF, without counting from the top for each. */
export function positionFinder(text: string): (offset: number) => Position {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

function oneLine(message: string): string {
  const cut = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  return printable(cut.replace(/\r?\n */g, " "));
}

/** Gives each refusal its position and a message that is safe to show, in the order of the text. */
export function locateIssues(
  refusals: readonly Refusal[],
  data: unknown,
  root: Place,
  text: string,
): SchemaIssue[] {
  const [positionAt, hideSecrets] = [positionFinder(text), secretHider(data, root)];
  const issues = refusals.map((refusal) => {
    const { keyStart, place, isExact } = findEntry(root, refusal.path);
    const message = oneLine(hideSecrets(refusal, isExact ? place : undefined));
    return {
      path: refusal.path,
      message,
      ...positionAt(isExact && refusal.isOfKey ? keyStart : place.start),
    };
  });
  return issues.sort((a, b) => a.line - b.line || a.column - b.column);
}
