import { invalidOption } from "@sundry/core/internal";
import { Renderer, type Token, type Tokens } from "marked";
import { escapeHtml } from "../../markup/escape-html.js";
import { decodeReferences, escapeText } from "../../markup/references.js";
import { type Alert, renderAlert } from "../extension/alerts.js";
import type { TableOfContents } from "../extension/table-of-contents.js";
import type { MathToken } from "../lexer/math.js";
import type { Highlighter } from "../settings/options.js";
import { destinationOf, encodeUrl } from "./link-url.js";

/** The description of an image, without its markup. */
function altText(tokens: readonly Token[]): string {
  let text = "";
  for (const token of tokens) {
    if (token.type === "br") text += "\n";
    else if ("tokens" in token && token.tokens) text += altText(token.tokens);
    else if (token.type === "text") text += decodeReferences(token.text);
    else text += "text" in token ? token.text : token.raw;
  }
  return text;
}

function titleAttribute(title: string | null | undefined): string {
  return title ? ` title="${escapeText(title)}"` : "";
}

/** marked's renderer, with heading ids, coloured code, and CommonMark's reading of character references. */
export class HtmlRenderer extends Renderer {
  readonly #toc: TableOfContents | undefined;
  readonly #highlight: Highlighter | undefined;
  readonly #math: boolean;

  constructor(toc: TableOfContents | undefined, highlight: Highlighter | undefined, math: boolean) {
    super();
    this.#math = math;
    this.#toc = toc;
    this.#highlight = highlight;
  }

  override heading({ tokens, depth }: Tokens.Heading): string {
    const content = this.parser.parseInline(tokens);
    const id = this.#toc ? ` id="${this.#toc.addHeading(depth, content)}"` : "";
    return `<h${depth}${id}>${content}</h${depth}>\n`;
  }

  override blockquote(token: Alert): string {
    return token.alert ? renderAlert(token.alert, this.parser.parse(token.tokens)) : super.blockquote(token);
  }

  override paragraph(token: Tokens.Paragraph): string {
    return this.#toc?.placeholderFor(token) ?? super.paragraph(token);
  }

  override code({ text, lang, escaped }: Tokens.Code): string {
    if (this.#math && (lang === "$$" || lang === "math")) {
      const tex = lang === "$$" ? text : `\n${text}\n`;
      return `<div class="math math-display">$$${escaped ? tex : escapeHtml(tex)}$$</div>\n`;
    }
    const language = lang ? /^\S*/.exec(decodeReferences(lang))![0] : "";
    const code = text.endsWith("\n") ? text.slice(0, -1) : text;
    const html = escaped ? code : (this.#highlight?.(code, language) ?? escapeHtml(code));
    if (typeof html !== "string") throw invalidOption("highlight", html, "a function that returns a string");
    const attribute = language && ` class="language-${escapeHtml(language)}"`;
    return `<pre><code${attribute}>${html}${text && "\n"}</code></pre>\n`;
  }

  override codespan({ text }: Tokens.Codespan): string {
    return `<code>${escapeHtml(text)}</code>`;
  }

  override br(): string {
    return "<br>\n";
  }

  override link(token: Tokens.Link): string {
    const content = token.autolink ? escapeHtml(token.text) : this.parser.parseInline(token.tokens);
    return `<a href="${escapeHtml(encodeUrl(destinationOf(token)))}"${titleAttribute(token.title)}>${content}</a>`;
  }

  override image(token: Tokens.Image): string {
    const alt = escapeHtml(token.tokens ? altText(token.tokens) : token.text);
    return `<img src="${escapeHtml(encodeUrl(destinationOf(token)))}" alt="${alt}"${titleAttribute(token.title)}>`;
  }

  override text(token: Tokens.Text | MathToken): string {
    if (token.type === "escape")
      return token.math
        ? `<span class="math math-${token.math}">${escapeHtml(token.text)}</span>`
        : escapeHtml(token.text);
    if (token.tokens) return this.parser.parseInline(token.tokens);
    // marked and some extensions call untouched source text `escaped`, so it must still open no tag.
    return token.escaped ? token.text.replaceAll("<", "&lt;") : escapeText(token.text);
  }
}
