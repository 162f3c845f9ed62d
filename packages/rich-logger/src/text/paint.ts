import { Chalk, type ChalkInstance, type ColorSupportLevel, colorNames, modifierNames } from "chalk";
import { type Line, plainText, type Style } from "./line.js";

function styleOf(chalk: ChalkInstance, style: Style): ChalkInstance {
  return String(style)
    .split(" ")
    .reduce((painter, word) => {
      if (/^#[\da-f]{6}$/i.test(word)) return painter.hex(word);
      const name = [...modifierNames, ...colorNames].find((known) => known === word);
      return name ? painter[name] : painter;
    }, chalk);
}

/** Gives a function that turns lines into text, with terminal colours from level 1 on. */
export function painter(level: ColorSupportLevel): (lines: readonly Line[]) => string {
  if (level === 0) return plainText;
  const chalk = new Chalk({ level });
  const known = new Map<Style, ChalkInstance>();
  const paint = (text: string, style: Style) => {
    if (!known.has(style)) known.set(style, styleOf(chalk, style));
    return known.get(style)!(text);
  };
  return (lines) =>
    lines
      .map((line) => line.reduce((all, { text, style }) => all + (style ? paint(text, style) : text), ""))
      .join("\n");
}
