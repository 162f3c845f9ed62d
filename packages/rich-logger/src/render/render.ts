import { SundryError, type WarningOptions } from "@sundry/core";
import { invalidOption, optionsObject } from "@sundry/core/internal";
import { platform } from "#platform";
import { DEFAULT_COLUMNS } from "../text/line.js";
import { painter } from "../text/paint.js";
import { checkDrawOptions } from "../value/check-options.js";
import { drawContent } from "./draw-content.js";

export interface RenderOptions extends WarningOptions {
  /** The most columns to take. Default: the terminal's, or 80. */
  readonly width?: number | undefined;
  /** Default: whether records on the console have colour. */
  readonly color?: boolean | undefined;
}

/**
 * Draws a renderable, text or a value as a string with no final line end.
 *
 * @throws `INVALID_OPTION` for a width that is not a whole number from 1 to 10,000; `LIMIT_EXCEEDED` for
 * renderables that nest thousands deep.
 * @example
 * ```ts
 * render("one two", { width: 4, color: false }); // => "one\ntwo"
 * ```
 */
export function render(content: unknown, options?: RenderOptions): string {
  const level = platform.colorLevel();
  const { width = platform.columns() ?? DEFAULT_COLUMNS, color = level > 0 } =
    checkDrawOptions<RenderOptions>(optionsObject(options), () => ({ width: "columns", color: "" }));
  if (!Number.isInteger(width) || width < 1 || width > 10_000)
    throw invalidOption("width", width, "a whole number from 1 to 10,000");
  try {
    return painter(color ? level || 1 : 0)(drawContent(content, { width }));
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new SundryError("LIMIT_EXCEEDED", "Cannot draw this: it nests too deeply, or is too large.", {
      reason: "too-large",
      cause,
    });
  }
}
