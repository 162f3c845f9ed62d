import { Lexer, type MarkedExtension, type MarkedOptions, type Token, type TokensList } from "marked";
import type { Limits } from "../settings/limits.js";
import type { Settings } from "../settings/options.js";
import { InlineScanner, type InlineSyntax } from "./inline-scanner.js";
import { meteredRules } from "./metered-rules.js";

const INLINE_RULE = /^(?:escape|tag|link|reflink|emStrong|codespan|br|del|autolink|url|inlineText)$/;
/** The cost of a cell or paragraph, however short. A short table row is filled up with empty cells. */
const BLOCK_COST = 100;

function replacesInlineRule({ tokenizer }: MarkedExtension): boolean {
  return Object.keys(tokenizer ?? {}).some((rule) => INLINE_RULE.test(rule));
}

function trimEnd(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

/** marked's lexer, with a grammar for each extension, within the limits of the call. */
export class MarkdownLexer extends Lexer {
  readonly #limits: Limits;
  /** Absent when an extension changes marked's inline rules, and so counts on marked's own loop. */
  readonly #syntax: InlineSyntax | undefined;
  #blockDepth = 0;
  #inlineDepth = 0;

  constructor(options: MarkedOptions, { names, objects }: Settings, limits: Limits) {
    super(options);
    this.#limits = limits;
    if (options.pedantic) return;
    const breaks = options.breaks === true;
    this.tokenizer.rules = meteredRules(this.tokenizer.rules, names, breaks, limits);
    if (objects.some(replacesInlineRule)) return;
    this.#syntax = {
      strikethrough: names.includes("strikethrough"),
      autolink: names.includes("autolink"),
      math: names.includes("math"),
      cjk: names.includes("cjk"),
      breaks,
    };
  }

  override blockTokens(source: string, tokens?: Token[], clipped?: boolean): Token[];
  override blockTokens(source: string, tokens?: TokensList, clipped?: boolean): TokensList;
  override blockTokens(source: string, tokens: Token[] = [], clipped = false): Token[] {
    this.#limits.checkDepth(this.#blockDepth);
    this.#limits.spend(source.length, "deep quotes and lists");
    this.#blockDepth++;
    super.blockTokens(source, tokens, clipped);
    this.#blockDepth--;
    return tokens;
  }

  override inline(source: string, tokens?: Token[]): Token[] {
    this.#limits.spend(BLOCK_COST, "table rows with few cells under a wide header");
    return super.inline(source, tokens);
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    this.#limits.checkDepth(this.#inlineDepth);
    this.#limits.spend(source.length, "nested links");
    const isWholeBlock = this.#inlineDepth++ === 0;
    // marked would let an unclosed `<a name="top">` turn off bare links for the rest of the document.
    if (isWholeBlock) this.state.inLink = false;
    if (this.#syntax)
      new InlineScanner(this, this.#syntax, isWholeBlock ? trimEnd(source) : source, tokens).scan();
    else super.inlineTokens(source, tokens);
    this.#inlineDepth--;
    return tokens;
  }
}
