import { wrap } from "../text/layout.js";
import { type Line, linesOf, type Style } from "../text/line.js";
import { type Canvas, isRenderable } from "../value/renderable.js";
import { snapshot } from "../value/snapshot.js";
import { drawValue } from "./pretty.js";
import { valueStyle } from "./value-style.js";

/** Draws what a renderable holds: another renderable, text, or any value. */
export function drawContent(content: unknown, canvas: Canvas, style?: Style): readonly Line[] {
  if (isRenderable(content)) return content.draw(canvas);
  const value = snapshot(content, canvas.isSecret);
  if (typeof value === "object" && value !== null) return drawValue(value, canvas.width);
  return linesOf(String(value), style ?? (typeof value === "string" ? undefined : valueStyle(value))).flatMap(
    (line) => wrap(line, canvas.width),
  );
}
