import type { ShownElement } from "../html/read/html-visitor.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import { BLOCK, CELL, FORMATTING, VOID } from "../markup/element-traits.js";

/** The conventions of CommonMark, highlight.js, Prism, GitHub, Sphinx, Pandoc and SyntaxHighlighter. */
const LANGUAGE_CLASS =
  /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source-|text-)?(?!default|none)|sourceCode |brush: ?)(\S+)/;

export function languageOf(attributes: Attributes): string | undefined {
  // Confluence has SyntaxHighlighter's settings in an attribute of their own.
  const classes = attributes["data-syntaxhighlighter-params"]?.replaceAll(";", " ") ?? attributes.class ?? "";
  return attributes["data-lang"]?.split(/\s/)[0] || LANGUAGE_CLASS.exec(classes)?.[1];
}

/** A code editor copies its text as a `div` in a fixed-width font that keeps its spaces, and GitHub shows a file as a table. */
export function holdsCode({ name, style, attributes }: ShownElement): boolean {
  if (name === "table") return attributes.class?.includes("js-file-line-container") === true;
  const css = name === "div" && style?.spaces === "kept" && style.declarations;
  return css && /monospace|consolas|menlo|courier/.test(`${css["font-family"]}${css.font}`);
}

/** Where Pygments, Chroma, Rouge, Doxygen, GitHub and others put a line's number. */
const NUMBER_CLASS =
  /(?:^|[\s_-])(?:line[_-]?(?:nos?|num(?:ber)?)|ln(?:t|-numbers)?|gutter|blob-num|select-none)(?:\s|$)/i;

/** What may stand above the code to name it: a language or a file, and a button's text. */
const LABEL = /^[\w+#./-]{1,60} *(?:\n? *copy[ \w]{0,12})?\n$/i;

/** Gathers the text of a `pre`, in which highlighters put each line in a block or a `code`, or end it with `<br>`. */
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
  /** All the text so far was in blocks, and no `code` has come. */
  #mayBeLabel = true;
  #openBlocks = 0;
  /** The last `code` element may be a whole line: it ends in no line end or space, and no other text follows it. */
  #isAfterCode = false;
  #isAtRowStart = false;

  constructor(language: string | undefined) {
    this.language = language;
  }

  /** To be called as a `code` element opens, before `open`. */
  startCode(): void {
    if (this.#mayBeLabel && LABEL.test(this.code.trimStart())) {
      this.language ??= /^\s*([\w+#-]+)\s*\n/.exec(this.code)?.[1]?.toLowerCase();
      this.code = "";
    }
    if (this.#isAfterCode) this.text("\n");
    [this.#mayBeLabel, this.#isAfterCode] = [false, true];
  }

  open({ name, traits, attributes, style }: ShownElement): void {
    if (!(traits & (VOID | FORMATTING))) this.depth++;
    this.#boundary(name, traits);
    if (traits & BLOCK) this.#openBlocks++;
    const isButton = name === "button";
    const isFirstCell = this.#isAtRowStart && traits & CELL;
    const mayHoldNumber =
      isFirstCell ||
      NUMBER_CLASS.test(attributes.class ?? "") ||
      style?.declarations["user-select"] === "none";
    if (isButton || (mayHoldNumber && !(traits & (VOID | FORMATTING))))
      this.#aside ??= { depth: this.depth, isButton, text: "" };
    this.#isAtRowStart = name === "tr";
  }

  close({ name, traits }: ShownElement): void {
    if (traits & BLOCK) this.#openBlocks--;
    const aside = this.#aside?.depth === this.depth ? this.#aside : undefined;
    this.depth--;
    if (aside) {
      this.#aside = undefined;
      if (aside.isButton) return;
      if (/^[\d\s.:|]*$/.test(aside.text)) {
        // A line that has a number is there, even with nothing on it.
        this.#isAtLineStart &&= !(traits & CELL) && (aside.text === "" || (traits & BLOCK) > 0);
        return;
      }
      this.text(aside.text);
    }
    if (this.depth > 0) this.#boundary(name, traits);
  }

  text(given: string, isInCode = false): void {
    if (this.#aside) {
      this.#aside.text += given;
      return;
    }
    const text = this.#hasEndedLine ? given.replace(/^\n/, "") : given;
    this.#hasEndedLine = false;
    if (text === "") return;
    this.code += text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    this.#isAtLineStart = text.endsWith("\n");
    this.#isAfterCode &&= isInCode && !/\S $|\n$/.test(text.slice(-2));
    this.#mayBeLabel &&= this.#openBlocks > 0 || text.trim() === "";
  }

  #boundary(name: string, traits: number): void {
    const endsLine =
      (traits & BLOCK || name === "tr") &&
      !(this.#aside ? /(?:^|\n)$/.test(this.#aside.text.slice(-1)) : this.#isAtLineStart);
    if (name !== "br" && !endsLine) return;
    this.#hasEndedLine = false;
    this.text("\n");
    this.#hasEndedLine = name !== "br";
  }
}
