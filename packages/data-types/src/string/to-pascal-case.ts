import { capitalize, words } from "./words.js";

/**
 * Joins the words of a name as `PascalCase`.
 *
 * @example
 * ```ts
 * toPascalCase("user_account_settings"); // => "UserAccountSettings"
 * ```
 */
export function toPascalCase(text: string): string {
  return words(text).reduce((name, word) => name + capitalize(word), "");
}
