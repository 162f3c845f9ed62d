import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { optionsObject } from "@sundry/core/internal";
import { lossWarnings } from "@sundry/data-types/internal";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { decodeValues } from "./decode-values.js";
import { type PathOptions, recordsAt } from "./records-at.js";
import { type RecordsToCsvOptions, writeCsv } from "./write-csv.js";

export interface JsonToCsvOptions extends DecodeTextOptions, RecordsToCsvOptions, PathOptions {}

/**
 * Converts an array of objects, one object, JSON Lines or the output of `jq` to CSV. The header has every key, in first-seen order.
 * A missing value or `null` is an empty cell, and a nested value is JSON.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws `INVALID_INPUT`, with `line` and `column` for bad JSON; `INVALID_OPTION`; `LIMIT_EXCEEDED` past
 * `maxDepth` (500) or `maxPaddedCells` (5,000,000).
 * @example
 * ```ts
 * jsonToCsv('[{"a": "=1+2"}, {"b": [1, 2]}]').content; // => "a,b\n'=1+2,\n,\"[1,2]\"\n"
 * ```
 */
export function jsonToCsv(source: TextInput, options?: JsonToCsvOptions): ConversionResult {
  const settings = optionsObject(options);
  const json = readSource(source, options);
  const records = recordsAt(decodeValues(json.text, settings), settings, json.warnings);
  json.warnings.push(...lossWarnings(json.text));
  return convert(json, "json", "csv", () => writeCsv(records, settings, json.warnings));
}
