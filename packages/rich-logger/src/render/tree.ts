import type { WarningOptions } from "@sundry/core";
import type { Style } from "../text/line.js";
import { checkDrawOptions } from "../value/check-options.js";
import { narrowed, type Renderable, renderable } from "../value/renderable.js";
import { drawContent } from "./draw-content.js";

export interface TreeOptions extends WarningOptions {
  /** The style of the branches. Default: `dim`. */
  readonly guideStyle?: Style | undefined;
}

/**
 * A label with branches to its children, which are text, values or renderables such as other trees.
 *
 * @example
 * ```ts
 * render(tree("src", [tree("lib", ["a.ts"]), "b.ts"]), { color: false }); // => "src\n├─ lib\n│  └─ a.ts\n└─ b.ts"
 * ```
 */
export function tree(label: unknown, children: readonly unknown[] = [], options?: TreeOptions): Renderable {
  const { guideStyle: style = "dim" } = checkDrawOptions(options, () => ({ guideStyle: "" }));
  const items = [children].flat();
  return renderable((canvas) => [
    ...drawContent(label, canvas, items.length > 0 ? "bold" : undefined),
    ...items.flatMap((child, index) => {
      const [first, later] = index === items.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
      return drawContent(child, narrowed(canvas, 3)).map((line, row) => [
        { text: row === 0 ? first : later, style },
        ...line,
      ]);
    }),
  ]);
}
