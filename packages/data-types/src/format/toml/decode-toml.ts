import type { TextInput } from "@sundry/core";
import { hasListener, warn } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { tooDeep, withMaxDepth } from "../../value/depth.js";
import { isRounded, roundedWarning } from "../../value/numbers.js";
import { type DecodeOptions, decodeOptionNames, sourceText } from "../contract/options.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";
import { makeDatesExact } from "./exact-dates.js";
import { outsideText, parseToml, type Table } from "./parse-toml.js";
import { mayHaveWholeFloat, noteWholeFloats } from "./whole-floats.js";

const FLOAT = /(?<=[=[,\s][-+]?)\d[\d_]*[.eE][-+\w.]*(?![-+\w.]|[ \t]*=)/;

/** Gives every table the usual prototype, and notes what needs a closer look. Dotted keys nest too. */
function makePlain(value: unknown, depth: number, maxDepth: number, found: Set<string>): void {
  if (typeof value !== "object") {
    if (typeof value === "number" && Math.abs(value) === Infinity) found.add("infinity");
  } else if (value instanceof Date) found.add("date");
  else if (depth >= maxDepth) throw tooDeep(maxDepth);
  else if (Array.isArray(value)) for (const item of value) makePlain(item, depth + 1, maxDepth, found);
  else {
    for (const key in value) makePlain((value as Table)[key], depth + 1, maxDepth, found);
    Object.setPrototypeOf(value, Object.prototype);
  }
}

function refuseOverflow(text: string): void {
  for (const { 1: float, index } of text.matchAll(outsideText(FLOAT, text)))
    if (Number(float?.replaceAll("_", "")) === Infinity)
      throw syntaxError("TOML", positionOf(text, index), "the number is too large");
}

function warnOfRounding(text: string, options: DecodeOptions): void {
  for (const { 1: float } of text.matchAll(outsideText(FLOAT, text)))
    if (float && isRounded(float.replaceAll("_", ""))) warn(options, roundedWarning(float));
}

/**
 * Decodes TOML 1.0 and 1.1. An integer beyond 2^53 becomes a `bigint`. A date or time is a `TomlDate`: a `Date`
 * that stays local, or keeps its offset, when it is encoded again.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws `INVALID_INPUT`, with `line` and `column`; `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * decodeToml("[server]\nport = 80"); // => { server: { port: 80 } }
 * ```
 */
export function decodeToml(source: TextInput, options?: DecodeOptions): Record<string, unknown> {
  const settings = checkOptions(options, decodeOptionNames);
  const saved = sourceText(source, settings);
  // The library would pass over it.
  if (saved.startsWith("\ufeff"))
    throw syntaxError("TOML", { line: 1, column: 1 }, "the byte order mark is repeated");
  // So that a multi-line string does not depend on how the file was saved. A CR on its own stays an error.
  const text = saved.includes("\r") ? saved.replace(/(?<!\r)\r\n/g, "\n") : saved;
  return withMaxDepth(options, (maxDepth) => {
    const tellsFloats = mayHaveWholeFloat(text);
    const table = parseToml(text, maxDepth, tellsFloats || undefined);
    const found = new Set<"date" | "infinity">();
    makePlain(table, 0, maxDepth, found);
    if (tellsFloats) noteWholeFloats(table, settings);
    if (found.has("infinity")) refuseOverflow(text);
    if (found.has("date")) makeDatesExact(table, text, maxDepth);
    if (hasListener(settings)) warnOfRounding(text, settings);
    return table;
  });
}
