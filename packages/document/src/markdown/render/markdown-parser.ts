import { type MarkedOptions, Parser, type Renderer, type TextRenderer, type Token } from "marked";
import type { Limits } from "../settings/limits.js";
import type { RawHtmlFilter } from "./raw-html-filter.js";

/** What one character of a link's target costs, in scans. A reference repeats it wherever it is used. */
const TARGET_COST = 4;
const BATCH_SIZE = 128;

/** marked's walk from tokens to renderers. Every token passes here, whichever extension made or renders it. */
export class MarkdownParser extends Parser {
  readonly #filter: RawHtmlFilter;
  readonly #limits: Limits;
  #inlineDepth = 0;

  constructor(options: MarkedOptions, filter: RawHtmlFilter, limits: Limits) {
    super(options);
    this.#filter = filter;
    this.#limits = limits;
  }

  override parse(tokens: Token[]): string {
    const blocks = this.#filter.filter(tokens);
    if (blocks.length <= BATCH_SIZE) return super.parse(blocks);
    // `join` makes one flat string. With `+` alone, every small piece of a long document would stay alive.
    let html = "";
    for (let start = 0; start < blocks.length; start += BATCH_SIZE) {
      html += blocks
        .slice(start, start + BATCH_SIZE)
        .map((block) => super.parse([block]))
        .join("");
    }
    return html;
  }

  override parseInline(tokens: Token[], renderer?: Renderer | TextRenderer): string {
    this.#limits.checkDepth(this.#inlineDepth++);
    for (const token of tokens) {
      if (token.type !== "link" && token.type !== "image") continue;
      this.#limits.spend(
        (token.href.length + (token.title?.length ?? 0)) * TARGET_COST,
        "a long link used many times",
      );
    }
    const html = super.parseInline(this.#filter.filter(tokens), renderer);
    this.#inlineDepth--;
    return html;
  }
}
