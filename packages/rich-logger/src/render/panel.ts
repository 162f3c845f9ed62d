import type { WarningOptions } from "@sundry/core";
import { clip, padEnd, widest, widthOf } from "../text/layout.js";
import { type Line, type Style, span } from "../text/line.js";
import { checkDrawOptions } from "../value/check-options.js";
import { redactText } from "../value/redaction.js";
import { narrowed, type Renderable, renderable } from "../value/renderable.js";
import { drawContent } from "./draw-content.js";

export interface PanelOptions extends WarningOptions {
  /** Set in the top border. */
  readonly title?: string | undefined;
  /** Default: `dim`. */
  readonly borderStyle?: Style | undefined;
}

/**
 * A box around text, a value or another renderable, as wide as its content.
 *
 * @example
 * ```ts
 * render(panel("Done"), { color: false }); // => "╭──────╮\n│ Done │\n╰──────╯"
 * ```
 */
export function panel(content: unknown, options?: PanelOptions): Renderable {
  const { title, borderStyle: style = "dim" } = checkDrawOptions(options, () => ({
    title: "",
    borderStyle: "",
  }));
  const border = (text: string) => ({ text, style });
  return renderable((canvas) => {
    const lines = drawContent(content, narrowed(canvas, 4));
    const name = title
      ? clip([span(redactText(String(title), canvas.isSecret), "bold")], canvas.width - 6)
      : [];
    const heading: Line = name.length > 0 ? [{ text: " " }, ...name, { text: " " }] : [];
    const width = Math.max(widest(lines), widthOf(heading));
    return [
      [border("╭─"), ...heading, border(`${"─".repeat(width - widthOf(heading))}─╮`)],
      ...lines.map((line) => [border("│ "), ...padEnd(line, width), border(" │")]),
      [border(`╰${"─".repeat(width + 2)}╯`)],
    ];
  });
}
