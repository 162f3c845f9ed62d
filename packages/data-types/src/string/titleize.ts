import { capitalize, proseWords } from "./words.js";

/**
 * Writes a name as words that each start with a capital.
 *
 * @example
 * ```ts
 * titleize("user_id"); // => "User Id"
 * ```
 */
export function titleize(text: string): string {
  return proseWords(text).map(capitalize).join(" ");
}
