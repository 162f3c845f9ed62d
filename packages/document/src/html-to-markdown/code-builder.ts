import type { Attributes } from "../html/read/tokenize-html.js";
import { BLOCK, FORMATTING, TABLE_PART, VOID } from "../markup/element-traits.js";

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

/** Where Pygments, Chroma, Rouge, Doxygen and others put a line's number. */
const mayHoldNumber = ({ class: classes = "", style = "" }: Attributes) =>
  /(?:^|\s)(?:linenos?|ln|line-?number)(?:\s|$)/.test(classes) || /user-select\s*:\s*none/i.test(style);

/** Gathers the text of a `pre`, in which highlighters put each line in a block, or end it with `<br>`. */
export class CodeBuilder {
  code = "";
  language: string | undefined;
  /** The classes of the `code` element that named the language. */
  classes: string | undefined;
  /** How many elements are open, the `pre` included. */
  depth = 1;
  /** An open button or line number, whose text is held back. */
  #aside: { readonly depth: number; readonly isButton: boolean; text: string } | undefined;
  #isAtLineStart = true;
  /** The end of a block has ended the line, so a line end right after it adds none. */
  #hasEndedLine = false;

  constructor(language: string | undefined) {
    this.language = language;
  }

  open(name: string, traits: number, attributes: Attributes): void {
    if (!(traits & (VOID | FORMATTING))) this.depth++;
    const isButton = name === "button";
    if (isButton || (name === "span" && mayHoldNumber(attributes)))
      this.#aside ??= { depth: this.depth, isButton, text: "" };
    this.#boundary(name, traits);
  }

  close(name: string, traits: number): void {
    if (this.depth > 1) this.#boundary(name, traits);
    const aside = this.#aside;
    if (aside?.depth !== this.depth--) return;
    this.#aside = undefined;
    if (!aside.isButton && !/^\s*\d+[\s.:|]*$/.test(aside.text)) this.text(aside.text);
  }

  text(given: string): void {
    if (this.#aside) {
      this.#aside.text += given;
      return;
    }
    const text = this.#hasEndedLine ? given.replace(/^\n/, "") : given;
    this.#hasEndedLine = false;
    if (text === "") return;
    this.code += text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    this.#isAtLineStart = text.endsWith("\n");
  }

  #boundary(name: string, traits: number): void {
    const endsLine = (traits & BLOCK || (traits & TABLE_PART && name === "tr")) && !this.#isAtLineStart;
    if (name !== "br" && !endsLine) return;
    this.#hasEndedLine = false;
    this.text("\n");
    this.#hasEndedLine = name !== "br";
  }
}
