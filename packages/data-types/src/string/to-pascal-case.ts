import { capitalize, nameWords } from "./words.js";

/**
 * Joins the words of a name as `PascalCase`.
 *
 * @example
 * ```ts
 * toPascalCase("user_account_settings"); // => "UserAccountSettings"
 * ```
 */
export function toPascalCase(text: string): string {
  return nameWords(text).reduce((name, word) => name + capitalize(word), "");
}
