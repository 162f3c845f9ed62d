import { BLOCK, FORMATTING, TABLE_PART, VOID } from "../read/element-traits.js";
import type { Attributes } from "../read/tokenize-html.js";

/** The conventions of CommonMark, highlight.js, Prism, GitHub, Sphinx, Pandoc and SyntaxHighlighter. */
const LANGUAGE_CLASS =
  /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source-|text-)?(?!default|none)|sourceCode |brush: ?)(\S+)/;

export function languageOf(attributes: Attributes): string | undefined {
  return attributes["data-lang"]?.split(/\s/)[0] || LANGUAGE_CLASS.exec(attributes.class ?? "")?.[1];
}

/** A code editor copies its text as a `div` in a fixed-width font that keeps its spaces. */
export const isCopiedCode = ({ style }: Attributes) =>
  style !== undefined &&
  /white-space\s*:\s*pre\b/i.test(style) &&
  /monospace|consolas|menlo|courier/i.test(style);

/** The line numbers of Pygments, Chroma, Rouge, Doxygen and others, and whatever a copy would leave out. */
const isDecoration = (name: string, { class: classes = "", style = "" }: Attributes) =>
  name === "button" ||
  (name === "span" &&
    (/(?:^|\s)(?:linenos?|ln|line-?number)(?:\s|$)/.test(classes) || /user-select\s*:\s*none/i.test(style)));

/** Gathers the text of a `pre`, in which highlighters put each line in a block, or end it with `<br>`. */
export class CodeBuilder {
  code = "";
  language: string | undefined;
  /** How many elements are open, the `pre` included. */
  depth = 1;
  /** The depth of an open element that is no part of the code. */
  #decoration = Infinity;
  #isAtLineStart = true;

  constructor(language: string | undefined) {
    this.language = language;
  }

  open(name: string, traits: number, attributes: Attributes): void {
    if (!(traits & (VOID | FORMATTING))) this.depth++;
    if (isDecoration(name, attributes)) this.#decoration = Math.min(this.#decoration, this.depth);
    this.#boundary(name, traits);
  }

  close(name: string, traits: number): void {
    if (this.depth > 1) this.#boundary(name, traits);
    if (--this.depth < this.#decoration) this.#decoration = Infinity;
  }

  text(text: string): void {
    if (this.depth >= this.#decoration) return;
    this.code += text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    this.#isAtLineStart = text.endsWith("\n");
  }

  #boundary(name: string, traits: number): void {
    const endsLine = traits & BLOCK || (traits & TABLE_PART && name === "tr");
    if (name === "br" || (endsLine && !this.#isAtLineStart)) this.text("\n");
  }
}
