import type { Line } from "../text/line.js";
import type { IsSecret } from "./redaction.js";

export interface Canvas {
  /** The most columns to take. */
  readonly width: number;
  readonly isSecret?: IsSecret | undefined;
}

/** Something that a logger draws below its line, and that `render` turns into text. */
export interface Renderable {
  draw(canvas: Canvas): readonly Line[];
}

const BRAND = /* @__PURE__ */ Symbol.for("sundry.renderable");

export const isRenderable = (value: unknown): value is Renderable => BRAND in Object(value);

export function renderable(draw: Renderable["draw"]): Renderable {
  const branded = { [BRAND]: true, draw };
  return Object.freeze(branded);
}

/** The canvas within a frame that takes `columns`. One wide character always has room. */
export const narrowed = (canvas: Canvas, columns: number): Canvas => ({
  ...canvas,
  width: Math.max(2, canvas.width - columns),
});
