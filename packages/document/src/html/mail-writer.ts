import { BLOCK, CELL, HEADING, PREFORMATTED, TABLE_PART } from "../markup/element-traits.js";
import type { Format } from "./read/active-formats.js";
import type { HtmlVisitor, ShownElement } from "./read/html-visitor.js";
import type { TextWriter } from "./text-writer.js";

const RULE = "---";
/** What mail fills its spacers and its preview line with. */
const FILLER = /^(?:[\s\u00ad\u200b\u200c]|\u034f)+$/;

const isList = (name: string) => name === "ul" || name === "ol";

/** Adds what plain-text mail needs: marked quotes, blank lines between paragraphs, rules and the text of images. */
export class MailWriter implements HtmlVisitor {
  readonly marksLists: boolean;
  readonly #writer: TextWriter;
  readonly #hasLinks: boolean;
  /** For each open table, whether it only lays out the mail. */
  readonly #isLayout: boolean[] = [];
  #listDepth = 0;
  #preDepth = 0;
  /** What the line holds so far. A block of nothing but filler is how mail programs write a blank line. */
  #line: "nothing" | "filler" | "text" | "image" = "nothing";

  constructor(writer: TextWriter, hasLinks: boolean) {
    this.#writer = writer;
    this.#hasLinks = hasLinks;
    this.marksLists = writer.marksLists;
  }

  /** The cells of a table that only lays out the mail are blocks. */
  #asWritten(element: ShownElement): ShownElement {
    const isOfTable = element.traits & TABLE_PART || element.name === "table";
    return isOfTable && this.#isLayout.at(-1) ? { ...element, name: "div", traits: BLOCK } : element;
  }

  #boundary({ name, traits }: ShownElement): void {
    if (!(traits & (BLOCK | CELL))) return;
    const isParagraph =
      traits & (HEADING | PREFORMATTED) || /^(?:p|hr|table|dl|figure)$/.test(name) || isList(name);
    const isTight = this.#listDepth > 0 && isList(name);
    if ((isParagraph && !isTight) || (this.#line === "filler" && !(traits & CELL)))
      this.#writer.separateParagraphs();
    this.#line = "nothing";
  }

  #addImage({ attributes: { alt = "" } }: ShownElement, formats: readonly Format[]): void {
    if (alt.trim() === "") return;
    if (this.#line === "image") this.#writer.text(" ", formats, false);
    // With links, the writer has the text of a linked image already.
    if (!this.#hasLinks || !formats.some(({ name }) => name === "a")) this.#writer.text(alt, formats, false);
    this.#line = "image";
  }

  open(given: ShownElement, formats: readonly Format[]): void {
    const { name, traits, attributes } = given;
    if (name === "table")
      this.#isLayout.push(attributes.role === "presentation" || attributes.role === "none");
    const element = this.#asWritten(given);
    this.#boundary(element);
    if (name === "img") this.#addImage(element, formats);
    this.#writer.open(element, formats);
    if (traits & PREFORMATTED) this.#preDepth++;
    else if (isList(name)) this.#listDepth++;
    else if (name === "blockquote") this.#writer.openQuote();
    else if (name === "hr") {
      this.#writer.text(RULE, [], false);
      this.#writer.separateParagraphs();
    } else if (name === "input" && attributes.type === "checkbox")
      this.#writer.text(attributes.checked === undefined ? "[ ] " : "[x] ", formats, false);
  }

  close(given: ShownElement): void {
    const { name, traits } = given;
    const element = this.#asWritten(given);
    if (traits & PREFORMATTED) this.#preDepth--;
    else if (isList(name)) this.#listDepth--;
    else if (name === "table") this.#isLayout.pop();
    else if (name === "blockquote") this.#writer.closeQuote();
    this.#writer.close(element);
    this.#boundary(element);
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    const isFiller = this.#preDepth === 0 && !keepsSpaces && FILLER.test(text);
    if (!isFiller) this.#line = "text";
    else if (this.#line === "nothing" && text.includes("\xa0")) this.#line = "filler";
    this.#writer.text(isFiller && /\s/.test(text) ? " " : text, formats, keepsSpaces);
  }

  separateCells(): void {
    this.#writer.separateCells();
  }
}
