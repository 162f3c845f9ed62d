import { unicodeEscape } from "../escape/unicode-escape.js";
import { tagOf } from "../value/tag-of.js";

/** Quotes user text for a message, so that it stays on one line and cannot drive a terminal. */
export function quote(text: string): string {
  const quoted = JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text).replace(
    /[\x7f-\xa0\u2028-\u202e\u2066-\u2069]/g,
    unicodeEscape,
  );
  // Where nothing else is escaped, a backslash stays single, so that a path of Windows reads as it is typed.
  return quoted.replaceAll("\\\\", "").includes("\\") ? quoted : quoted.replaceAll("\\\\", "\\");
}

/** Names a wrong argument for a message: a primitive by its value, anything else by its kind. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Object(value) !== value) return String(value);
  return `a value of type ${tagOf(value)}`;
}
