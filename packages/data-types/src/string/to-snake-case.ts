import { joinWords } from "./words.js";

/**
 * Joins the words of a name as `snake_case`. Digits stay with the word before them.
 *
 * @example
 * ```ts
 * toSnakeCase("s3Bucket"); // => "s3_bucket"
 * ```
 */
export function toSnakeCase(text: string): string {
  return joinWords(text, "_");
}
