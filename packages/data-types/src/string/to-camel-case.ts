import { capitalize, words } from "./words.js";

/**
 * Joins the words of a name as `camelCase`.
 *
 * @example
 * ```ts
 * toCamelCase("HTTPResponseCode"); // => "httpResponseCode"
 * ```
 */
export function toCamelCase(text: string): string {
  return words(text).reduce((name, word) => (name ? name + capitalize(word) : word.toLowerCase()), "");
}
