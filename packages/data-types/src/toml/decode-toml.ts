import type { TextInput } from "@sundry/core";
import { readText } from "@sundry/core/internal";
import type { DecodeOptions } from "../format/options.js";
import { syntaxError } from "../format/syntax-error.js";
import { tooDeep, withMaxDepth } from "../value/depth.js";
import { makeDatesExact } from "./exact-dates.js";
import { parseToml, type Table } from "./parse-toml.js";

/** Gives every table the usual prototype, and tells whether there is a date. Dotted keys nest too. */
function makePlain(value: object, depth: number, maxDepth: number): boolean {
  if (value instanceof Date) return true;
  if (depth >= maxDepth) throw tooDeep(maxDepth);
  let hasDate = false;
  if (Array.isArray(value)) {
    for (const item of value)
      if (typeof item === "object" && makePlain(item, depth + 1, maxDepth)) hasDate = true;
    return hasDate;
  }
  for (const key in value) {
    const item = (value as Table)[key];
    if (typeof item === "object" && makePlain(item!, depth + 1, maxDepth)) hasDate = true;
  }
  Object.setPrototypeOf(value, Object.prototype);
  return hasDate;
}

/**
 * Decodes TOML 1.0 and 1.1. An integer beyond 2^53 becomes a `bigint`. A date or time is a `TomlDate`: a `Date`
 * that stays local, or keeps its offset, when it is encoded again.
 *
 * @throws `INVALID_INPUT`, with `line` and `column`; `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * decodeToml("[server]\nport = 80"); // => { server: { port: 80 } }
 * ```
 */
export function decodeToml(source: TextInput, options?: DecodeOptions): Record<string, unknown> {
  const { text: saved } = readText(source, options);
  // The library would pass over it.
  if (saved.startsWith("\ufeff"))
    throw syntaxError("TOML", { line: 1, column: 1 }, "the byte order mark is repeated");
  // So that a multi-line string does not depend on how the file was saved. A CR on its own stays an error.
  const text = saved.includes("\r") ? saved.replace(/(?<!\r)\r\n/g, "\n") : saved;
  return withMaxDepth(options, (maxDepth) => {
    const table = parseToml(text, maxDepth);
    if (makePlain(table, 0, maxDepth)) makeDatesExact(table, text, maxDepth);
    return table;
  });
}
