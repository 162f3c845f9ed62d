// What an edit could not do as it was asked. A caller gets only the text back, so without a listener the host is told.
import type { WarningOptions } from "@sundry/core";
import { advised, warn, warnOfMistake } from "@sundry/core/internal";
import { positionOf } from "../../format/contract/syntax-error.js";
import { describePath, type KeyPath } from "../../value/key-path.js";
import { numeralAt, numeralsIn } from "../../value/numerals.js";
import { isCollection, valuesIn } from "../match/compare.js";

export function warnOfOrder(path: KeyPath, options: WarningOptions): void {
  warnOfMistake(options, {
    reason: "order-not-kept",
    ...advised(
      `The keys at ${describePath(path)} keep their old order in the text.`,
      "Pass reorder: true to write the new order.",
    ),
    option: "reorder",
  });
}

export function warnOfComments(
  source: string,
  [first, ...others]: readonly string[],
  options: WarningOptions,
): void {
  if (first === undefined) return;
  const { line } = positionOf(source, source.indexOf(first.split("\n")[0]!));
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  warnOfMistake(options, {
    reason: "lost-comment",
    message: `The edit has lost the comment at line ${line}${more}.`,
    line,
  });
}

/** Each number in a value, with its spelling where JavaScript would write it in another way. */
function* numbersIn(root: unknown): Generator<[value: number, spelling: string | undefined]> {
  for (const holder of valuesIn(root)) {
    if (!isCollection(holder)) continue;
    const spellings = Array.isArray(holder) ? numeralsIn(holder) : undefined;
    for (const [key, value] of Object.entries(holder))
      if (typeof value === "number")
        yield [value, spellings ? spellings[Number(key)] : numeralAt(holder, key)];
  }
}

/** `c.latest = c.versions.at(-1)` copies the number 3.1 where the file says `3.10`, and no value shows that it is a copy. */
export function warnOfSpellings(before: unknown, after: unknown, options: WarningOptions): void {
  const spellings = new Map<number, string>();
  const plainCounts = new Map<number, number>();
  for (const [value, spelling] of numbersIn(before)) {
    if (!spelling) plainCounts.set(value, (plainCounts.get(value) ?? 0) + 1);
    else if (/^[-+]?[\d.]+$/.test(spelling)) spellings.set(value, spelling);
  }
  for (const [value, spelling] of spellings.size > 0 ? numbersIn(after) : []) {
    if (spelling || !spellings.has(value)) continue;
    plainCounts.set(value, (plainCounts.get(value) ?? 0) - 1);
    if (plainCounts.get(value) !== -1) continue;
    // A small whole number is mostly equal by chance, which is not worth a word to the host.
    (Number.isInteger(value) && Math.abs(value) < 100 ? warn : warnOfMistake)(options, {
      reason: "two-spellings",
      message: `The number ${value} was written where the file also has ${spellings.get(value)}. If it is a copy of that and both are text, quote them.`,
    });
  }
}
