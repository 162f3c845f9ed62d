// YAML 1.2, chapters 7 and 8, and the scalar types of YAML 1.1, by which many readers still go.
import { unicodeEscape } from "@sundry/core/internal";

/** What some reader takes for a null, a boolean, a merge, a number, a time or a date. */
const RETYPED =
  /^(?:~|=|<<|null|true|false|y|n|yes|no|on|off|[-+]?\.(?:inf|nan)|[-+]?0[box][\da-f_]+|[-+]?(?:[\d._][\d._,:]*)?e[-+]?\d+|[-+]?[\d._][\d._,:]*|\d{4}-\d\d?-\d\d?(?:[t\s].*)?)$/i;

/** What has a meaning in a plain scalar's place, or is dropped there. */
const NOT_PLAIN = /^$|^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?: |$)|^---|^\.\.\.|: | #|[:\s]$|[\t\n]/;

/** What is not printable, or is a line end or byte order mark to some reader. */
const NEEDS_ESCAPE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/gu;

/** Whether a scalar without quotes has a type other than string for some reader. */
export function isRetyped(text: string): boolean {
  // Of the longer ones, all start with a digit, a sign, a dot, `_` or `e`.
  const first = text.charCodeAt(0);
  if (text.length > 5 && first > 0x39 && first !== 0x5f && (first | 0x20) !== 0x65) return false;
  return RETYPED.test(text) && !NOT_PLAIN.test(text);
}

export const needsEscape = (text: string) => text.search(NEEDS_ESCAPE) >= 0;

export const printDoubleQuoted = (text: string) => JSON.stringify(text).replace(NEEDS_ESCAPE, unicodeEscape);

/** A string on one line. Under a tag, no reader gives it a type of its own. */
export function printLine(text: string, isTagged = false): string {
  if (!NOT_PLAIN.test(text) && !needsEscape(text) && (isTagged || !RETYPED.test(text))) return text;
  return printDoubleQuoted(text);
}

/** Text of several lines as a literal block, where that holds it exactly and shows all of it. */
export function printBlock(text: string, indent: string): string | undefined {
  if (!text.includes("\n") || /^\s|[ \t](?:\n|$)|\n\n$/.test(text) || needsEscape(text)) return undefined;
  const endsLine = text.endsWith("\n");
  return `${endsLine ? "|" : "|-"}\n${(endsLine ? text.slice(0, -1) : text).replace(/^(?=.)/gm, indent)}`;
}
