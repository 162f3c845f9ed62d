import { expectString } from "../value/expect-argument.js";

/**
 * The text without a prefix, or unchanged when it does not start with it.
 *
 * @example
 * ```ts
 * removePrefix("app_port", "app_"); // => "port"
 * ```
 */
export function removePrefix(text: string, prefix: string): string {
  expectString(text);
  expectString(prefix);
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}
