import { SundryError } from "@sundry/core";
import {
  type ConversionResult,
  conversionResult,
  type DocumentFormat,
} from "../conversion/conversion-result.js";
import type { Table } from "./read-table.js";

/** Builds a conversion's result. The output can be far longer than the CSV, and too long for a string. */
export function renderTable(
  table: Table,
  format: DocumentFormat,
  render: (table: Table) => string,
): ConversionResult {
  try {
    return conversionResult(table, "csv", format, render(table));
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new SundryError("LIMIT_EXCEEDED", "The output is more than one string can hold. Split the table.", {
      cause,
    });
  }
}
