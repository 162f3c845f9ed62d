import type { WarningOptions } from "@sundry/core";
import { graphemes, invalidOption } from "@sundry/core/internal";
import { checkOptions } from "../value/check-options.js";
import { expectArgument, expectString } from "../value/expect-argument.js";

export interface TruncateOptions extends WarningOptions {
  /** Marks the cut, and counts toward the length. Default: `...`. */
  readonly ellipsis?: string | undefined;
}

/**
 * Shortens text to at most `maxLength` characters as a reader counts them, so an emoji or an accented letter
 * is one and is never split. Where the ellipsis leaves no room for text, it is left out.
 *
 * @throws `INVALID_INPUT` unless `maxLength` is a whole number from 0.
 * @example
 * ```ts
 * truncate("This is a very long string", 20); // => "This is a very lo..."
 * ```
 */
export function truncate(text: string, maxLength: number, options?: TruncateOptions): string {
  const { ellipsis = "..." } = checkOptions(options, () => ({ ellipsis: "omission" }));
  expectString(text);
  expectArgument(
    maxLength >= 0 && Math.floor(maxLength) === maxLength,
    "a whole number from 0 as the length",
  );
  if (typeof ellipsis !== "string") throw invalidOption("ellipsis", ellipsis, "a string");
  if (text.length <= maxLength) return text;
  const kept: string[] = [];
  for (const character of graphemes(text)) {
    if (kept.length === maxLength) {
      const room = maxLength - [...graphemes(ellipsis)].length;
      return room > 0 ? kept.slice(0, room).join("") + ellipsis : kept.join("");
    }
    kept.push(character);
  }
  return text;
}
