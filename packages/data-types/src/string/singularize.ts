import { inflect, singularOf } from "./inflect.js";

/**
 * The English singular of a word, or of the last word of a name, in the same case. A singular or an
 * uncountable word stays as it is.
 *
 * @example
 * ```ts
 * ["People", "analyses", "status"].map(singularize); // => ["Person", "analysis", "status"]
 * ```
 */
export function singularize(word: string): string {
  return inflect(word, singularOf);
}
