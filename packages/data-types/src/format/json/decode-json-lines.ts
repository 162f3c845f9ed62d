import type { TextInput } from "@sundry/core";
import { checkOptions } from "../../value/check-options.js";
import { sourceText } from "../contract/options.js";
import { type DecodeJsonOptions, decodeJsonOptionNames, decodeJsonText } from "./decode-json.js";
import { warnOfLosses } from "./loss-warnings.js";

/**
 * Decodes JSON Lines, also called NDJSON: a list with the value on each line, read as `decodeJson` reads it. Blank lines
 * are skipped.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @throws `INVALID_INPUT`, with the `line` of the file and the `column`; `LIMIT_EXCEEDED` past `maxDepth`.
 * @example
 * ```ts
 * decodeJsonLines('{"id":1}\n{"id":2}\n'); // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function decodeJsonLines(source: TextInput, options?: DecodeJsonOptions): unknown[] {
  const settings = checkOptions(options, decodeJsonOptionNames);
  const { asMaps, maxDepth } = settings;
  const text = sourceText(source, settings);
  const values: unknown[] = [];
  for (const [linesBefore, line] of text.split(/\r\n?|\n/).entries()) {
    // Files that were joined may each have had a byte order mark.
    if (line.trim() !== "")
      values.push(decodeJsonText(line.replace(/^\ufeff/, ""), { asMaps, maxDepth, linesBefore }));
  }
  warnOfLosses(text, settings);
  return values;
}
