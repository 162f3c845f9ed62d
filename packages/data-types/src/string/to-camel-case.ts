import { capitalize, nameWords } from "./words.js";

/**
 * Joins the words of a name as `camelCase`.
 *
 * @example
 * ```ts
 * toCamelCase("HTTPResponseCode"); // => "httpResponseCode"
 * ```
 */
export function toCamelCase(text: string): string {
  return nameWords(text).reduce((name, word) => (name ? name + capitalize(word) : word.toLowerCase()), "");
}
