import { invalidArgument } from "@sundry/core/internal";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, convert } from "../conversion/conversion-result.js";
import { Warnings } from "../conversion/warnings.js";
import { type RecordsToCsvOptions, recordsToCsvOptionNames } from "./write/options.js";
import { writeCsv } from "./write/write-csv.js";

/**
 * Writes objects, Maps or arrays as CSV, as `jsonToCsv` does. A date is its ISO text, and `undefined` an empty cell. The
 * result's `sourceFormat` is `json`, and its `sourceSize` 0.
 *
 * @throws `INVALID_INPUT` for a record that is none of those, or a value that JSON cannot hold; `INVALID_OPTION`;
 * `LIMIT_EXCEEDED` past `maxDepth` (500) or `maxPaddedCells` (5,000,000).
 * @example
 * ```ts
 * recordsToCsv([{ id: 1, to: { city: "Oslo" } }], { flatten: true }).content; // => "id,to.city\n1,Oslo\n"
 * ```
 */
export function recordsToCsv(records: Iterable<object>, options?: RecordsToCsvOptions): ConversionResult {
  if (typeof records !== "object" || !(Symbol.iterator in Object(records)))
    throw invalidArgument(records, "a list of records");
  const settings = checkOptions(options, recordsToCsvOptionNames);
  const warnings = new Warnings(settings);
  return convert({ size: 0, warnings }, "json", "csv", () => writeCsv([...records], settings, warnings));
}
