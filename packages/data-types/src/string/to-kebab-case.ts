import { joinWords } from "./words.js";

/**
 * Joins the words of a name as `kebab-case`.
 *
 * @example
 * ```ts
 * toKebabCase("ÉtatCivil"); // => "état-civil"
 * ```
 */
export function toKebabCase(text: string): string {
  return joinWords(text, "-");
}
