/** chalk's names, such as `bold`, `cyan` or `bgRed`, or `#rrggbb`, with spaces between. Others are ignored. */
export type Style = string;

/** Text in one style, with no control characters. */
export interface Span {
  readonly text: string;
  readonly style?: Style | undefined;
}

export type Line = readonly Span[];

/** The width of a line where there is no terminal to ask. */
export const DEFAULT_COLUMNS = 80;

/** Control characters, other line ends, and the marks that reorder text. */
const UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function visible(character: string): string {
  if (character === "\n" || character === "\r") return character === "\n" ? "\\n" : "\\r";
  const code = character.charCodeAt(0);
  return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, "0")}`;
}

/** Writes out whatever could start a new line or drive a terminal. */
export const safeText = (text: string) => (text.search(UNSAFE) < 0 ? text : text.replace(UNSAFE, visible));

export const span = (text: string, style?: Style): Span => ({ text: safeText(text), style });

/** Text as lines, with tabs as spaces so that it can be measured. */
export const linesOf = (text: string, style?: Style): Line[] =>
  text.split(/\r?\n/).map((line) => [span(line.replaceAll("\t", "    "), style)]);

export function plainText(lines: readonly Line[]): string {
  let text = "";
  for (const [index, line] of lines.entries()) {
    if (index > 0) text += "\n";
    for (const part of line) text += part.text;
  }
  return text;
}
