import { SundryError } from "@sundry/core";
import {
  type ConversionResult,
  conversionResult,
  type DocumentFormat,
} from "../conversion/conversion-result.js";
import type { WholeCsv } from "./read-whole.js";

/** Builds a conversion's result. The output can be far longer than the CSV, and too long for a string. */
export function renderCsv(
  csv: WholeCsv<unknown>,
  format: DocumentFormat,
  render: () => string,
): ConversionResult {
  let content: string;
  try {
    content = render();
  } catch (cause) {
    throw new SundryError("LIMIT_EXCEEDED", "The output is more than one string can hold. Split the table.", {
      cause,
    });
  }
  return conversionResult(csv, "csv", format, content);
}
