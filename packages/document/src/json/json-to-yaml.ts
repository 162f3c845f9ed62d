import type { TextInput } from "@sundry/core";
import { textOptionNames } from "@sundry/core/internal";
import { type DecodeOptions, encodeYaml } from "@sundry/data-types";
import { warnOfLosses } from "@sundry/data-types/internal";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { decodeInOrder } from "./decode-in-order.js";

/**
 * Converts JSON to YAML. Keys keep their order, long integers their digits, and strings such as `no` are quoted.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws `INVALID_INPUT`, with `line` and `column`; `LIMIT_EXCEEDED` past `maxDepth` (500).
 * @example
 * ```ts
 * jsonToYaml('{"country": "no"}').content; // => 'country: "no"\n'
 * ```
 */
export function jsonToYaml(source: TextInput, options?: DecodeOptions): ConversionResult {
  const settings = checkOptions(options, () => ({ ...textOptionNames(), maxDepth: "" }));
  const json = readSource(source, "json", settings);
  const value = decodeInOrder(json.text, settings);
  warnOfLosses(json.text, { onDiagnostic: json.warnings.add });
  return convert(json, "json", "yaml", () => encodeYaml(value, { maxDepth: settings.maxDepth }));
}
