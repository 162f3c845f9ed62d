// CommonMark 0.31.2, sections 2.4, 2.5, 4 and 6, and the GFM extensions.

const WORD = /[\p{L}\p{N}]/u;
const SPECIAL = /[\\`*_~<&[\]]/;

/** Runs of delimiters, and the other characters where they can start something. */
const CANDIDATES =
  /`+|\*+|_+|~+|\\(?=[!-/:-@[-`{-~]|$)|<(?=[a-zA-Z/!?]|[^\s<>]{1,64}@|$)|&(?=#?\w{1,32};)|[[\]]/g;

/** What starts a block, a setext underline or a table's delimiter row. The match ends where the backslash goes. */
const BLOCK_START =
  /^(?:(?=#{1,6}(?: |$)|>|[-+*](?: |$)|=+ ?$|[|:-][|: -]*$|[*_][*_ ]*$)|\d{1,9}(?=[.)](?: |$)))/;

/** A bare URL of which GFM would take in a backslash, or the markup right after it. */
const ESCAPED_URL =
  /(?<=\b(?:https?|ftp))(?=:\/\/[^\s\\]{0,500}(?:\\|\0))|(?<=\bwww)(?=\.[^\s\\]{0,500}(?:\\|\0))/gi;

export interface TextContext {
  readonly isInLink: boolean;
  readonly isAtLineStart: boolean;
  readonly isBeforeMarkup: boolean;
  /** Tells whether this is the only such character in its paragraph, which can pair with nothing. */
  isLone(character: string): boolean;
}

function needsEscape(found: string, before: string, after: string, context: TextContext): boolean {
  const [character = ""] = found;
  if (character === "[") return context.isInLink;
  if (character === "]") return context.isInLink || after === "(";
  if (!"`*_~".includes(character)) return true;
  if (character !== "`" && before === " " && after === " ") return false;
  if (character === "_" && WORD.test(before) && WORD.test(after)) return false;
  return !context.isLone(character);
}

/** Escapes what Markdown would not read as text in this place, and nothing else. */
export function escapeText(text: string, context: TextContext): string {
  let escaped = text;
  if (SPECIAL.test(text)) {
    escaped = text.replace(CANDIDATES, (found, at: number) =>
      needsEscape(found, text[at - 1] ?? "", text[at + found.length] ?? "", context)
        ? found.replace(/./g, "\\$&")
        : found,
    );
  }
  if (!context.isInLink && (escaped !== text || context.isBeforeMarkup) && /:\/\/|www\./i.test(text))
    escaped = (escaped + (context.isBeforeMarkup ? "\0" : " ")).replace(ESCAPED_URL, "\\").slice(0, -1);
  // Most lines start with a letter, and so with no block.
  return context.isAtLineStart && !/^[a-z]/i.test(escaped) ? escaped.replace(BLOCK_START, "$&\\") : escaped;
}

/** Escapes a link's destination or title, or a code block's language, where only these have a meaning. */
export function escapeLiteral(text: string): string {
  return text.replace(/\\(?=[!-/:-@[-`{-~\r\n]|$)|&(?=#?\w{1,32};)/g, "\\$&");
}

export const characterReference = (character: string) =>
  character === "\xa0" ? "&nbsp;" : `&#${character.charCodeAt(0)};`;

export const CLOSING_DOLLAR = /(?<!\s)\$(?![a-z\d])/i;

/** Escapes each dollar that would open a formula. `mayCloseLater` tells of one that could end it after this text. */
export function escapeDollars(text: string, mayCloseLater: boolean): string {
  return text.replace(/(?<![a-z\d])\$(?!\s)|\$(?=\$)/gi, (dollar, at: number) => {
    const next = text.indexOf("$", at + 1);
    const closes =
      next < 0 ? mayCloseLater : next === at + 1 || CLOSING_DOLLAR.test(text.slice(next - 1, next + 2));
    return closes ? `\\${dollar}` : dollar;
  });
}
