import type { SundryError } from "@sundry/core";
import { type Position, syntaxError } from "./syntax-error.js";

/** A no-break space where a line is indented, or beside the sign that ends a key. */
const NO_BREAK_SPACE = /^[ \t-]*(?:[\w."'/-]+ ?(?:[:=] ?)?)?[\u00a0\u202f]/;

/**
 * The error for a syntax fault at `line` whose cause came along when the text was pasted from a page or a chat. A parser
 * trips over it up to `reach` lines away.
 */
export function pastedTextError(
  format: string,
  text: string,
  { line }: Position,
  reach: number,
): SundryError | undefined {
  const lines = text.split(/\r\n?|\n/);
  const isNear = (index: number) => Math.abs(index + 1 - line) <= reach;
  const fence = lines.findIndex((found, index) => /^(?:```|~~~)/.test(found) && (reach > 0 || isNear(index)));
  if (fence >= 0)
    return syntaxError(
      format,
      { line: fence + 1, column: 1 },
      "this is a Markdown code fence. Pass only the lines between the fences",
    );
  const spaced = lines.findIndex((found, index) => isNear(index) && NO_BREAK_SPACE.test(found));
  if (spaced < 0) return undefined;
  const position = { line: spaced + 1, column: NO_BREAK_SPACE.exec(lines[spaced]!)![0].length };
  return syntaxError(
    format,
    position,
    "this is a no-break space (U+00A0). Replace it with an ordinary space",
  );
}
