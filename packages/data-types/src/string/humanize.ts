import { capitalize, proseWords } from "./words.js";

/**
 * Writes a name as a phrase with one capital.
 *
 * @example
 * ```ts
 * humanize("createdAt"); // => "Created at"
 * ```
 */
export function humanize(text: string): string {
  return capitalize(proseWords(text).join(" "));
}
