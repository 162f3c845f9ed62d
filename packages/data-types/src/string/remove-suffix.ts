import { expectString } from "../value/expect-argument.js";

/**
 * The text without a suffix, or unchanged when it does not end with it.
 *
 * @example
 * ```ts
 * removeSuffix("notes.txt", ".txt"); // => "notes"
 * ```
 */
export function removeSuffix(text: string, suffix: string): string {
  expectString(text);
  expectString(suffix);
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}
