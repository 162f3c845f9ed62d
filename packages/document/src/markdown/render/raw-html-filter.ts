import type { Token, Tokens } from "marked";
import { escapeHtml } from "../../markup/escape-html.js";
import { balanceTags } from "../../sanitize/balance-tags.js";
import { COMMENT, FragmentSanitizer } from "../../sanitize/fragment-sanitizer.js";
import { isSafeUrl } from "../../sanitize/is-safe-url.js";
import { Removals } from "../../sanitize/removals.js";
import type { Settings } from "../settings/options.js";
import { destinationOf } from "./link-url.js";
import { rewriteHtmlUrls } from "./rewrite-html-urls.js";

/** GFM 0.29, section 6.11. */
const FILTERED_TAG =
  /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)(?:[\s/>]|$))/gi;

/**
 * Applies the options `rewriteUrl` and `rawHtml` to tokens on their way to a renderer. Working on tokens spares a second parse
 * of the output, leaves the HTML of extensions alone, and hands their renderers only safe URLs.
 */
export class RawHtmlFilter {
  readonly removals = new Removals();
  readonly #mode: Settings["rawHtml"];
  readonly #tagfilter: boolean;
  readonly #rewriteUrl: Settings["rewriteUrl"];
  #sanitizer: FragmentSanitizer | undefined;
  #keptTags = false;

  constructor({ rawHtml, names, rewriteUrl }: Settings) {
    this.#rewriteUrl = rewriteUrl;
    this.#mode = rawHtml;
    this.#tagfilter = names.includes("tagfilter") && rawHtml !== "escape";
  }

  /** Gives these sibling tokens with their HTML and URLs filtered. It does not change them. */
  filter(given: Token[]): Token[] {
    const tokens = this.#rewriteUrl ? given.map((token) => this.#rewritten(token)) : given;
    if (!tokens.some((token) => token.type === "html" || this.#isUnsafeLink(token))) return tokens;
    const filtered: Token[] = [];
    const neverClosed: string[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]!;
      if (token.type === "html") {
        const [text, last] = this.#filterHtml(tokens, index, neverClosed);
        filtered.push({ ...token, raw: text, text });
        index = last;
      } else if (this.#isUnsafeLink(token)) {
        this.removals.addUrl();
        filtered.push({ type: "text", raw: "", text: "", tokens: token.tokens });
      } else filtered.push(token);
    }
    return filtered;
  }

  /** Pairs up the tags that sanitising kept. A document without any is not read again. */
  finish(html: string): string {
    return this.#keptTags ? balanceTags(html) : html;
  }

  /** This comes before the checks, so that they judge the new URL. */
  #rewritten(token: Token): Token {
    if (token.type === "html" && this.#mode !== "escape")
      return { ...token, text: rewriteHtmlUrls(token.text, this.#rewriteUrl!) };
    if (token.type !== "link" && token.type !== "image") return token;
    const url = this.#rewriteUrl!(destinationOf(token as Tokens.Link | Tokens.Image), token.type);
    // `destinationOf` decodes character references once more.
    return { ...token, href: "autolink" in token && token.autolink ? url : url.replaceAll("&", "&amp;") };
  }

  #isUnsafeLink(token: Token): token is Tokens.Link | Tokens.Image {
    if (this.#mode === "keep" || (token.type !== "link" && token.type !== "image")) return false;
    return !isSafeUrl(destinationOf(token as Tokens.Link | Tokens.Image), token.type === "image");
  }

  /** Gives the HTML for the token at `index`, and the index of the last token that it accounts for. */
  #filterHtml(tokens: readonly Token[], index: number, neverClosed: string[]): [string, number] {
    const token = tokens[index] as Tokens.HTML;
    if (this.#mode === "escape") {
      return [token.block ? `<p>${escapeHtml(token.text.trim())}</p>\n` : escapeHtml(token.text), index];
    }
    let source = this.#applyTagfilter(token.text);
    // marked leaves the line break after a block of HTML out of its token, unless a single one follows.
    const end = token.block && !source.endsWith("\n") ? "\n" : "";
    if (this.#mode === "keep") return [source + end, index];

    this.#sanitizer ??= new FragmentSanitizer(this.removals);
    let output = "";
    for (let last = index; ; ) {
      const { html, unclosed } = this.#sanitizer.sanitize(source);
      this.#keptTags ||= html.includes("<");
      output += html;
      // Markdown splits `a <script>b</script>`, or a comment with a blank line, into several tokens.
      const close =
        unclosed && !neverClosed.includes(unclosed) ? findClose(tokens, last + 1, unclosed) : undefined;
      if (!close) {
        if (unclosed === COMMENT) this.removals.addUnclosedComment();
        if (unclosed && !neverClosed.includes(unclosed)) neverClosed.push(unclosed);
        return [output && output + end, last];
      }
      last = close.index;
      source = this.#applyTagfilter(close.rest);
    }
  }

  #applyTagfilter(html: string): string {
    return this.#tagfilter ? html.replace(FILTERED_TAG, "&lt;") : html;
  }
}

/** Finds the first HTML token from `start` that ends an element or comment, and the HTML after that end. */
function findClose(
  tokens: readonly Token[],
  start: number,
  name: string,
): { index: number; rest: string } | undefined {
  const end = name === COMMENT ? /-->/ : new RegExp(`</${name}\\s*>`, "i");
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index]!;
    const match = token.type === "html" ? end.exec(token.text) : null;
    if (match) return { index, rest: match.input.slice(match.index + match[0].length) };
  }
  return undefined;
}
