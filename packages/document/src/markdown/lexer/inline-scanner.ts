import type { Lexer, Token } from "marked";
import { CJK, EmphasisMatcher, readDelimiterRun, textToken } from "./emphasis.js";
import { readMath } from "./math.js";

/** Everything that can start or give away an inline token. Each match ends in its telling character. */
const NOTABLE = /[\n\\<![`*_~@$]|:\/\/|www\./g;
const EMAIL_LOCAL_CHARACTER = /[\w.+-]/;
const EMAIL_DOMAIN = /[\w.-]*(?:\/[a-z\d@.]*)?/iy;
/** As in `left-pad@1.3.0`, `a@1.x` and `a@2.0.0-beta`. No domain ends in a digit. */
const PACKAGE_VERSION = /@(?:[^/]*\d|v?\d+(?:\.\d+)?\.x|v?\d+\.\d+\.\d+-.*)$/;
/** The rest of a URL in text that has no spaces: a host in ASCII, and a path up to any wide punctuation. */
const URL_IN_CJK =
  /[\w.:@-]*(?:[/?#][^\s<\u2018-\u201f\u2026\u3000-\u3004\u3008-\u303f\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65]*)?/y;
const SPAN_ENDS = 3;
const LONGEST_EMAIL_SCHEME = "mailto:".length;
const LONGEST_URL_SCHEME = "https".length;

export interface InlineSyntax {
  readonly strikethrough: boolean;
  readonly autolink: boolean;
  readonly math: boolean;
  readonly cjk: boolean;
  /** Every line break is a hard one. */
  readonly breaks: boolean;
}

/**
 * Splits one stretch of inline text into marked's tokens, with marked's tokenizer. It takes the place of
 * marked's own loop, which tries every rule at every token and searches ahead from each `*` and `_`: that
 * takes quadratic time, and departs from CommonMark on nested emphasis.
 */
export class InlineScanner {
  readonly #lexer: Lexer;
  readonly #syntax: InlineSyntax;
  readonly #source: string;
  readonly #tokens: Token[];
  #emphasis: EmphasisMatcher | undefined;
  /** The start of the plain text that is not yet in a token. */
  #textStart = 0;

  constructor(lexer: Lexer, syntax: InlineSyntax, source: string, tokens: Token[]) {
    this.#lexer = lexer;
    this.#syntax = syntax;
    this.#source = source;
    this.#tokens = tokens;
  }

  scan(): Token[] {
    const source = this.#source;
    const extended = this.#lexer.options.extensions?.inline !== undefined;
    let position = 0;
    while (position < source.length) {
      if (extended && this.#readExtension(position)) {
        position = this.#textStart;
        continue;
      }
      NOTABLE.lastIndex = position;
      const next = NOTABLE.test(source) ? NOTABLE.lastIndex - 1 : source.length;
      // Extensions get the first try wherever a token can start.
      if (extended && next > position) {
        const start = this.#extensionStart(position);
        if (start < next || !"./".includes(source.charAt(next))) {
          position = Math.min(start, next);
          continue;
        }
      }
      position = next < source.length ? this.#read(next) : next;
    }
    this.#endText(source.length);
    return this.#tokens;
  }

  /** Reads the token that the character at `index` belongs to, if any, and gives the position after it. */
  #read(index: number): number {
    const { tokenizer, tokens, state } = this.#lexer;
    const source = this.#source;
    switch (source[index]) {
      case "\n":
        return this.#readLineBreak(index);
      case "*":
      case "_":
        return this.#readDelimiters(index);
      case "~":
        return this.#syntax.strikethrough ? this.#readDelimiters(index) : index + 1;
      case "$":
        return this.#add(index, this.#syntax.math ? readMath(source, index) : undefined) ?? index + 1;
      case "`": {
        const code = tokenizer.codespan(source.slice(index));
        let end = index + 1;
        while (source[end] === "`") end++;
        return this.#add(index, code) ?? end;
      }
      case "\\": {
        const isBreak = source[index + 1] === "\n";
        return (
          this.#add(index, isBreak ? { type: "br", raw: "\\\n" } : tokenizer.escape(source.slice(index))) ??
          index + 1
        );
      }
      case "<": {
        const rest = source.slice(index);
        return this.#add(index, tokenizer.tag(rest) ?? tokenizer.autolink(rest)) ?? index + 1;
      }
      case "!":
      case "[": {
        const rest = source.slice(index);
        const link = tokenizer.link(rest) ?? tokenizer.reflink(rest, tokens.links);
        return this.#add(index, link?.type === "text" ? undefined : link) ?? index + 1;
      }
      default:
        if (!this.#syntax.autolink || state.inLink) return index + 1;
        return (source[index] === "@" ? this.#readEmail(index) : this.#readUrl(index)) ?? index + 1;
    }
  }

  #readLineBreak(index: number): number {
    const source = this.#source;
    let start = index;
    while (start > this.#textStart && source[start - 1] === " ") start--;
    if (index - start >= 2 || this.#syntax.breaks)
      this.#add(start, { type: "br", raw: source.slice(start, index + 1) });
    else if (start < index) this.#add(start, { type: "text", raw: " \n", text: "\n" });
    return index + 1;
  }

  #runAt(index: number) {
    return readDelimiterRun(this.#source, index, this.#syntax.strikethrough, this.#syntax.cjk);
  }

  #readDelimiters(index: number): number {
    const run = this.#runAt(index);
    if (run.canOpen || (run.canClose && this.#emphasis?.isOpen())) {
      this.#endText(index);
      this.#emphasis ??= new EmphasisMatcher(this.#source, this.#tokens);
      this.#emphasis.add(run);
      this.#textStart = run.end;
    }
    return run.end;
  }

  /** Reads a bare URL, given the last character of its `www.` or `://`. */
  #readUrl(index: number): number | undefined {
    const source = this.#source;
    // Without a host, marked's rule would search on for an email address.
    if (!/[a-z\d-]/i.test(source.charAt(index + 1))) return undefined;
    const isWww = source[index] === ".";
    const colon = index - 2;
    let start = isWww ? index - 3 : colon;
    while (
      !isWww &&
      start > this.#textStart &&
      colon - start <= LONGEST_URL_SCHEME &&
      /[a-z]/i.test(source[start - 1]!)
    )
      start--;
    const { cjk } = this.#syntax;
    const before = source[start - 1] ?? " ";
    if (isWww && !/[\s*_~(]/.test(before) && !(cjk && CJK.test(before))) return undefined;
    URL_IN_CJK.lastIndex = index + 1;
    const end = cjk && URL_IN_CJK.test(source) ? URL_IN_CJK.lastIndex : source.length;
    return this.#add(start, this.#lexer.tokenizer.url(source.slice(start, end)));
  }

  /** Reads a bare email address, given its `@`. */
  #readEmail(at: number): number | undefined {
    const source = this.#source;
    let start = at;
    while (start > this.#textStart && EMAIL_LOCAL_CHARACTER.test(source[start - 1]!)) start--;
    if (start === at) return undefined;
    const before = source.slice(Math.max(this.#textStart, start - LONGEST_EMAIL_SCHEME), start);
    start -= /\b(?:mailto|xmpp):$/.exec(before)?.[0].length ?? 0;
    EMAIL_DOMAIN.lastIndex = at + 1;
    EMAIL_DOMAIN.test(source);
    let end = EMAIL_DOMAIN.lastIndex;
    // In `_write to a@b.org_` the last underscore closes the emphasis, and does not spoil the address.
    while (this.#emphasis?.isOpen() && "._".includes(source[end - 1]!)) end--;
    const link = this.#lexer.tokenizer.url(source.slice(start, end));
    return this.#add(start, link && PACKAGE_VERSION.test(link.raw) ? undefined : link);
  }

  /** marked gives an extension only the inside of the emphasis around it. These are the places where that may end. */
  #spanEnds(index: number): number[] {
    const marker = this.#emphasis?.marker;
    const ends: number[] = [];
    for (let at = marker ? this.#source.indexOf(marker, index) : -1; at >= 0 && ends.length < SPAN_ENDS; ) {
      const run = this.#runAt(at);
      if (run.canClose && at > index) ends.push(at);
      at = this.#source.indexOf(marker!, run.end);
    }
    return ends.length > 0 ? ends : [this.#source.length];
  }

  #readExtension(index: number): boolean {
    return this.#spanEnds(index).some((end) => this.#tryExtensions(index, this.#source.slice(index, end)));
  }

  #tryExtensions(index: number, rest: string): boolean {
    const lexer = this.#lexer;
    // An extension may look at the tokens so far, so the text before it is one of them while it runs.
    const hasText = this.#endText(index);
    for (const tokenize of lexer.options.extensions?.inline ?? []) {
      const token = tokenize.call({ lexer }, rest, this.#tokens);
      if (!token) continue;
      if (!token.raw) throw new Error(`The "${token.type}" token takes no text.`);
      this.#tokens.push(token);
      this.#textStart = index + token.raw.length;
      return true;
    }
    if (hasText) this.#tokens.pop();
    return false;
  }

  /** The first position after `index` at which an extension says that its token may start. */
  #extensionStart(index: number): number {
    const lexer = this.#lexer;
    const [end] = this.#spanEnds(index);
    let first = end!;
    for (const findStart of lexer.options.extensions?.startInline ?? []) {
      const start = findStart.call({ lexer }, this.#source.slice(index + 1, end));
      if (typeof start === "number" && start >= 0) first = Math.min(first, index + 1 + start);
    }
    return first;
  }

  /** Adds a token that starts at `index`, and gives the position after it. */
  #add(index: number, token: Token | undefined): number | undefined {
    if (!token) return undefined;
    this.#endText(index);
    this.#tokens.push(token);
    this.#textStart = index + token.raw.length;
    return this.#textStart;
  }

  #endText(end: number): boolean {
    const hasText = end > this.#textStart;
    if (hasText) this.#tokens.push(textToken(this.#source.slice(this.#textStart, end)));
    return hasText;
  }
}
