// GitHub's formulas: `$…$`, `` $`…`$ `` and `$$…$$` within a line, and `$$` or a `math` fence around lines.
import type { Tokens } from "marked";

/** To marked and its extensions it is text that is not to be read further. */
export type MathToken = Tokens.Escape & { readonly math?: "inline" | "display" };

// A group repeats for each whole run of plain characters, for the reason that `matchInRuns` gives.
const QUOTED = /\$`([^`]+)`\$/y;
const DISPLAY = /\$\$((?:[^$\\`]+(?![^$\\`])|\\[\s\S]|\$(?!\$))+)\$\$(?!\$)/y;
/** The first dollar that follows has to close it, so that `$5 and $6` is text. */
const INLINE = /(?<![a-z\d$])\$(?![\s$])((?:[^$\\`\n]+(?![^$\\`\n])|\\.)+)(?<!\s)\$(?![a-z\d{(]|_[a-z])/iy;
/** What shows that the dollars stand in different links, elements or emphasis. */
const MARKUP = /\]\(|<\/|\s\*\*\w/;

export function readMath(source: string, index: number): MathToken | undefined {
  for (const pattern of [QUOTED, DISPLAY, INLINE]) {
    pattern.lastIndex = index;
    const [raw, tex] = pattern.exec(source) ?? [];
    if (!raw || !tex?.trim() || (pattern !== QUOTED && MARKUP.test(tex))) continue;
    return pattern === DISPLAY
      ? { type: "escape", raw, text: raw, math: "display" }
      : { type: "escape", raw, text: `$${tex}$`, math: "inline" };
  }
  return undefined;
}

/** The block that starts at `index`. It ends with the first `$$`, which has to end a line, and holds no blank line. */
export function readMathBlock(source: string, index: number): Tokens.Code | undefined {
  const opening = /^ {0,3}\$\$/.exec(source.slice(index, index + 5))?.[0];
  if (!opening) return undefined;
  const stop = /\$\$(?:([ \t]*(?:\n|$))|)|\n[ \t]*\n/g;
  stop.lastIndex = index + opening.length;
  const found = stop.exec(source);
  const text = found?.[1] === undefined ? "" : source.slice(index + opening.length, found.index);
  return text.trim() === ""
    ? undefined
    : { type: "code", raw: source.slice(index, stop.lastIndex), lang: "$$", text };
}

/** marked's rule for a paragraph, which now ends where a formula starts a line. */
export function paragraphBeforeMath(rule: RegExp): RegExp {
  function exec(source: string): RegExpExecArray | null {
    const match = rule.exec(source);
    if (!match?.[0].includes("$$")) return match;
    let isOpen = false;
    for (const { 0: mark, index } of match[0].matchAll(/(?:\n {0,3})?\$\$/g)) {
      if (!isOpen && mark[0] === "\n" && readMathBlock(source, index + 1))
        return rule.exec(source.slice(0, index));
      isOpen = !isOpen;
    }
    return match;
  }
  return { exec } as RegExp;
}
