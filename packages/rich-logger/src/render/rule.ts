import type { WarningOptions } from "@sundry/core";
import { clip, widthOf } from "../text/layout.js";
import { type Style, span } from "../text/line.js";
import { checkDrawOptions } from "../value/check-options.js";
import { redactText } from "../value/redaction.js";
import { type Renderable, renderable } from "../value/renderable.js";

export interface RuleOptions extends WarningOptions {
  /** Default: `dim`. */
  readonly style?: Style | undefined;
}

/**
 * A line across the whole width, with a title in its middle.
 *
 * @example
 * ```ts
 * render(rule("Build"), { width: 13, color: false }); // => "─── Build ───"
 * ```
 */
export function rule(title = "", options?: RuleOptions): Renderable {
  const { style = "dim" } = checkDrawOptions(options, () => ({ style: "" }));
  return renderable(({ width, isSecret }) => {
    const name = title ? clip([span(redactText(String(title), isSecret), "bold")], width - 4) : [];
    const heading = name.length > 0 ? [{ text: " " }, ...name, { text: " " }] : [];
    const rest = width - widthOf(heading);
    return [
      [{ text: "─".repeat(rest >> 1), style }, ...heading, { text: "─".repeat(rest - (rest >> 1)), style }],
    ];
  });
}
