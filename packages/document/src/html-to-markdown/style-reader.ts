import type { Format } from "../html/read/active-formats.js";
import type { Mark } from "../markdown/print/inline.js";

/** What Markdown makes of the formats in force. */
export interface Style {
  readonly marks: readonly Mark[];
  readonly isCode: boolean;
}

const MARK_NAMES: Readonly<Record<string, string>> = {
  b: "strong",
  strong: "strong",
  i: "em",
  em: "em",
  s: "del",
  strike: "del",
  del: "del",
  ins: "ins",
  kbd: "kbd",
  mark: "mark",
  sub: "sub",
  sup: "sup",
  u: "u",
};

export const PLAIN: Style = { marks: [], isCode: false };

/** A mark that a format adds, or the name of one that it ends. One that a style adds is not nested in its like. */
type Effect = string | (Mark & { readonly isOfStyle?: boolean });

/** Gives a function from formats to their style. A format has the same marks each time. */
export function styleReader(
  resolveUrl: (url: string) => string | undefined,
): (formats: readonly Format[]) => Style {
  let last = { formats: [] as readonly Format[], style: PLAIN };

  function effectsOf({ name, attributes: { href, title }, style }: Format): Effect[] {
    const url = name === "a" && href !== undefined ? resolveUrl(href) : undefined;
    const effects: Effect[] =
      url !== undefined ? [{ name, href: url, title }] : MARK_NAMES[name] ? [{ name: MARK_NAMES[name] }] : [];
    for (const tag of style?.endedEmphasis ?? []) effects.push(MARK_NAMES[tag]!);
    for (const tag of style?.emphasis ?? []) effects.push({ name: MARK_NAMES[tag]!, isOfStyle: true });
    return effects;
  }

  return (formats) => {
    if (formats.length === 0) return PLAIN;
    if (formats === last.formats) return last.style;
    let marks: Exclude<Effect, string>[] = [];
    for (const format of formats) {
      format.effects ??= effectsOf(format);
      for (const effect of format.effects as Effect[]) {
        if (typeof effect === "string") marks = marks.filter(({ name }) => name !== effect);
        else {
          const like = marks.find(({ name }) => name === effect.name);
          const cannotNest =
            effect.name === "a" || effect.name === "del" || effect.isOfStyle || like?.isOfStyle;
          if (!like || !cannotNest) marks.push(effect);
        }
      }
    }
    const isCode = formats.some(({ name }) => name === "code" || name === "tt" || name === "samp");
    last = { formats, style: { marks, isCode } };
    return last.style;
  };
}
