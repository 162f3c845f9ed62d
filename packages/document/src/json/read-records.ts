import { isSundryError, SundryError } from "@sundry/core";
import type { DepthOptions } from "@sundry/data-types";
import { decodeInOrder } from "./decode-in-order.js";

/** JSON Lines, or `undefined` when the first line is not a value by itself. */
function decodeLines(text: string, options: DepthOptions): unknown[] | undefined {
  const values: unknown[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      if (line.trim() !== "") values.push(decodeInOrder(line, options));
    } catch (cause) {
      if (!isSundryError(cause)) throw cause;
      if (values.length === 0) return undefined;
      const message = cause.message.replace("at line 1,", `at line ${index + 1},`);
      throw new SundryError(cause.code, message, { line: index + 1, column: cause.column, cause });
    }
  }
  return values.length > 0 ? values : undefined;
}

function decodeValues(text: string, options: DepthOptions): unknown[] {
  try {
    const value = decodeInOrder(text, options);
    return Array.isArray(value) ? value : [value];
  } catch (error) {
    const values = isSundryError(error, "INVALID_INPUT") && decodeLines(text, options);
    if (!values) throw error;
    return values;
  }
}

/** The entries of each object in an array of objects, one object, or JSON Lines. */
export function readRecords(text: string, options: DepthOptions): [string, unknown][][] {
  return decodeValues(text, options).map((value, index) => {
    if (value instanceof Map) return [...value];
    if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
    throw new SundryError(
      "INVALID_INPUT",
      `Cannot write CSV: value ${index + 1} is not an object, so it has no column names.`,
    );
  });
}
