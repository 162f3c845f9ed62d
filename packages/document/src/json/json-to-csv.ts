import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { textOptionNames } from "@sundry/core/internal";
import { warnOfLosses } from "@sundry/data-types/internal";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { type RecordsToCsvOptions, recordsToCsvOptionNames } from "../csv/write/options.js";
import { writeCsv } from "../csv/write/write-csv.js";
import { decodeValues } from "./decode-values.js";
import { type PathOptions, recordsAt } from "./records-at.js";

export interface JsonToCsvOptions extends DecodeTextOptions, RecordsToCsvOptions, PathOptions {}

/**
 * Converts an array of objects or of arrays, one object, JSON Lines or the output of `jq` to CSV. The header has every key, in first-seen order.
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
  const settings = checkOptions(options, () => ({
    ...recordsToCsvOptionNames(),
    ...textOptionNames(),
    path: "",
  }));
  const json = readSource(source, "json", settings);
  const records = recordsAt(decodeValues(json.text, settings), settings, json.warnings);
  warnOfLosses(json.text, { onDiagnostic: json.warnings.add });
  return convert(json, "json", "csv", () => writeCsv(records, settings, json.warnings));
}
