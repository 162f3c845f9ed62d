import { isSundryError } from "@sundry/core";
import { pastEscapes } from "@sundry/core/internal";
import { type DepthOptions, decodeJsonLines } from "@sundry/data-types";
import { decodeInOrder, inOrder } from "./decode-in-order.js";

/** JSON Lines, or `undefined` when the first line is not a value by itself. */
function decodeLines(text: string, options: DepthOptions): unknown[] | undefined {
  const lines = text.split(/\r\n?|\n/);
  const firstLine = lines.findIndex((line) => line.trim() !== "") + 1;
  if (firstLine === 0 || lines.length === 1) return undefined;
  try {
    return decodeJsonLines(text, inOrder(text, options));
  } catch (error) {
    if (isSundryError(error) && error.line === firstLine) return undefined;
    throw error;
  }
}

const STRING_OR_BRACKET = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[[\]{}]/g;

/** Objects and lists one after another, each on any number of lines, as `jq` writes them. */
function decodeSequence(text: string, options: DepthOptions): unknown[] | undefined {
  const values: unknown[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(pastEscapes(STRING_OR_BRACKET, text))) {
    if (mark[0] === '"') continue;
    depth += mark === "[" || mark === "{" ? 1 : -1;
    if (depth > 0) continue;
    try {
      values.push(decodeInOrder(text.slice(start, index + 1), options));
    } catch {
      break;
    }
    start = index + 1;
  }
  if (values.length === 0) return undefined;
  // With spaces in place of what was read, an error in the rest has its true line and column.
  const rest = text.slice(start);
  return rest.trim() === ""
    ? values
    : [...values, decodeInOrder(text.slice(0, start).replace(/[^\r\n]/g, " ") + rest, options)];
}

/** The top-level values of JSON, JSON Lines, or a sequence of values. */
export function decodeValues(text: string, options: DepthOptions): unknown[] {
  try {
    return [decodeInOrder(text, options)];
  } catch (error) {
    if (!isSundryError(error, "INVALID_INPUT")) throw error;
    const isSpread = /^[[{]\r?$|^[\]}]\r?$/m.test(text);
    const values = (isSpread ? undefined : decodeLines(text, options)) ?? decodeSequence(text, options);
    if (!values) throw error;
    return values;
  }
}
