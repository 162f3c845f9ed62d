import { capitalize, words } from "./words.js";

/**
 * Writes a name as a phrase with one capital.
 *
 * @example
 * ```ts
 * humanize("createdAt"); // => "Created at"
 * ```
 */
export function humanize(text: string): string {
  return capitalize(words(text).join(" "));
}
