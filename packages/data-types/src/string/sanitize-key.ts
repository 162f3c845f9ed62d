import { expectString } from "../value/expect-argument.js";

/**
 * Makes a key of a label: lower case, with one `_` for each run of anything but letters and digits. Unlike
 * `toSnakeCase`, it does not split at capitals.
 *
 * @example
 * ```ts
 * sanitizeKey("User Name (Primary)"); // => "user_name_primary"
 * ```
 */
export function sanitizeKey(text: string): string {
  expectString(text);
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("_");
}
