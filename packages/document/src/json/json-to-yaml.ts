import type { TextInput } from "@sundry/core";
import { optionsObject } from "@sundry/core/internal";
import { type DecodeOptions, encodeYaml } from "@sundry/data-types";
import { lossWarnings } from "@sundry/data-types/internal";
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
export function jsonToYaml(source: TextInput, options?: Omit<DecodeOptions, "onWarning">): ConversionResult {
  const json = readSource(source, options);
  const value = decodeInOrder(json.text, optionsObject(options));
  json.warnings.push(...lossWarnings(json.text));
  return convert(json, "json", "yaml", () => encodeYaml(value, options));
}
