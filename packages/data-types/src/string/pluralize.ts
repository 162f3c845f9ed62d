import { inflect, pluralOf } from "./inflect.js";

/**
 * The English plural of a word, or of the last word of a name, in the same case. A plural or an uncountable
 * word stays as it is.
 *
 * @example
 * ```ts
 * ["Child", "userAccount", "cats", "sheep"].map(pluralize); // => ["Children", "userAccounts", "cats", "sheep"]
 * ```
 */
export function pluralize(word: string): string {
  return inflect(word, pluralOf);
}
