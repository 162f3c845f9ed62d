export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How a format writes comments. */
export interface Comments {
  /** Sticky: spaces and comments, as far as the line's end. */
  readonly inLine: RegExp;
  /** Sticky: the same, over any number of lines. */
  readonly all: RegExp;
}

export const HASH_COMMENTS: Comments = { inLine: /[ \t]*(?:#[^\n]*)?/y, all: /(?:[ \t\n]+|#[^\n]*)*/y };

export const C_COMMENTS: Comments = {
  inLine: /(?:[ \t]+|\/\*[\s\S]*?\*\/|(?:\/\/|#)[^\n]*)*/y,
  all: /(?:[ \t\n]+|\/\*[\s\S]*?\*\/|(?:\/\/|#)[^\n]*)*/y,
};

/** Where a sticky pattern that starts at `at` ends. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export const lineStart = (text: string, at: number) => text.lastIndexOf("\n", at - 1) + 1;

export const columnOf = (text: string, at: number) => at - lineStart(text, at);

/** The indentation of the line that holds `at`. */
export function indentAt(text: string, at: number): string {
  const start = lineStart(text, at);
  return text.slice(start, skip(/[ \t]*/y, text, start));
}

/** Replaces the indentation `from` by `to` in every line but the first. An empty line stays empty. */
export const reindent = (text: string, from: string, to: string) =>
  text.replace(new RegExp(`\\n(?=[^\\n])[ \\t]{0,${from.length}}`, "g"), `\n${to}`);
