import type { Warnings } from "../conversion/warnings.js";
import { BLOCK, CELL, FORMULA, PREFORMATTED, TABLE_PART } from "../markup/element-traits.js";
import type { Format } from "./read/active-formats.js";
import { CellPlacer } from "./read/cell-placer.js";
import { collapseSpaces, isSpace } from "./read/collapse-spaces.js";
import type { HtmlVisitor, ShownElement } from "./read/html-visitor.js";
import { lossOf } from "./read/losses.js";

/** Lists nest freely, and each level would indent all the lines within it. */
const MAX_INDENT = 40;

/** Holds separators back until text follows them, so that none is doubled or left at an end. */
export class TextWriter implements HtmlVisitor {
  #output = "";
  /** Line ends and tabs that are certain if more text comes. */
  #gap = "";
  #hasSpace = false;
  #endsLine = false;
  /** At the start of a line or cell, where neither a space nor the end of a block adds anything. */
  #isAtStart = true;
  #preDepth = 0;
  /** For each open table, where its cells go, and the column that has been reached. */
  readonly #tables: { placer: CellPlacer; column: number }[] = [];
  readonly #hasLinks: boolean;
  readonly #warnings: Warnings;
  readonly marksLists: boolean;
  /** For each open list or quote: its next number, what the lines in it start with, and what those around it do. */
  readonly #lists: { next: number | undefined; indent: string; readonly outer: string }[] = [];
  #needsBlankLine = false;
  /** How many quotes are open, how many were at the last text, and the fewest since then. */
  #quotes = 0;
  #lastQuotes = 0;
  #sharedQuotes = 0;
  /** What the next text starts with. */
  #marker = "";
  /** With `links`: the link whose address is yet to be written, and its text so far. */
  #link: { readonly format: Format; text: string } | undefined;
  #lastLink: Format | undefined;

  constructor(hasLinks: boolean, hasBullets: boolean, warnings: Warnings) {
    this.#hasLinks = hasLinks;
    this.marksLists = hasBullets;
    this.#warnings = warnings;
  }

  finish(): string {
    this.#endLink();
    return this.#output;
  }

  #endLink(): void {
    if (!this.#link) return;
    const { format, text } = this.#link;
    [this.#link, this.#lastLink] = [undefined, format];
    const url = format.attributes.href!.replace(/[\0-\x1f]/g, "").trim();
    const shows = [url, url.replace(/^(?:mailto:|tel:|https?:\/\/)|\/$/g, "")].includes(text.trim());
    if (!shows && !/^(?:$|#|javascript:|vbscript:|data:)/i.test(url)) this.#output += ` (${url})`;
  }

  #followLink(text: string, formats: readonly Format[]): void {
    const format = formats.findLast(({ name, attributes }) => name === "a" && attributes.href !== undefined);
    if (format !== this.#link?.format) this.#endLink();
    if (format && format !== this.#lastLink && text.trim() !== "") this.#link ??= { format, text: "" };
    if (this.#link) this.#link.text += text;
  }

  #openInList({ name, attributes }: ShownElement): void {
    const list = this.#lists.at(-1);
    if (name === "ul" || name === "ol") {
      const outer = list?.indent.slice(0, MAX_INDENT) ?? "";
      this.#lists.push({
        next: name === "ol" ? Number(attributes.start ?? 1) || 0 : undefined,
        indent: outer,
        outer,
      });
    } else if (name === "li" && list) {
      if (list.next !== undefined && Number(attributes.value)) list.next = Number(attributes.value);
      this.#marker = list.outer + (list.next === undefined ? "- " : `${list.next++}. `);
      list.indent = list.outer.padEnd(this.#marker.length);
    }
  }

  /** Puts a blank line before the next text, unless that text starts a cell. */
  separateParagraphs(): void {
    this.#needsBlankLine ||= !this.#gap.endsWith("\t");
  }

  /** Each line starts with `> ` until `closeQuote`. */
  openQuote(): void {
    const outer = this.#lists.at(-1)?.indent.slice(0, MAX_INDENT) ?? "";
    this.#lists.push({ next: undefined, indent: `${outer}> `, outer: `${outer}> ` });
    this.#marker &&= `${this.#marker.slice(0, MAX_INDENT)}> `;
    this.#quotes++;
    // A quote that starts a cell needs a line of its own too.
    this.#gap = this.#gap.replaceAll("\t", "");
    this.#needsBlankLine = true;
  }

  closeQuote(): void {
    this.#lists.pop();
    this.#marker = "";
    this.#sharedQuotes = Math.min(this.#sharedQuotes, --this.#quotes);
    this.#needsBlankLine = true;
  }

  separateCells(): void {
    this.#separate("\t");
  }

  #separate(separator: string): void {
    this.#gap += separator;
    // The cells of a row stay on one line, unless a quote has just ended.
    if (this.#needsBlankLine && separator.endsWith("\t") && this.#output !== "" && !this.#gap.includes("\n"))
      this.#needsBlankLine = this.#lastQuotes !== this.#quotes;
    this.#hasSpace = this.#endsLine = false;
    this.#isAtStart = true;
  }

  #boundary(name: string, traits: number): void {
    if (traits & (BLOCK | TABLE_PART | PREFORMATTED) || name === "option")
      this.#endsLine ||= !this.#isAtStart;
  }

  open(element: ShownElement, formats: readonly Format[]): void {
    const { name, traits, attributes } = element;
    if (name === FORMULA) {
      const dollars = attributes.display ? "$$" : "$";
      if (attributes.display) this.#boundary(name, BLOCK);
      this.text(dollars + attributes.tex + dollars, formats, false);
      if (attributes.display) this.#boundary(name, BLOCK);
      return;
    }
    const loss = lossOf(element);
    if (loss) this.#warnings.add(loss);
    if (this.marksLists) this.#openInList(element);
    if (element.part === "checked-box" || element.part === "unchecked-box")
      this.text(element.part === "checked-box" ? "[x] " : "[ ] ", formats, false);
    // A link that is only an image has no other text.
    if (this.#hasLinks && name === "img" && formats.some((format) => format.name === "a"))
      this.text(attributes.alt ?? "", formats, false);
    const table = traits & TABLE_PART ? this.#tables.at(-1)! : undefined;
    if (name === "br") this.#separate(this.#endsLine ? "\n\n" : "\n");
    else if (table && (name === "td" || name === "th")) {
      const column = table.placer.place(attributes);
      if (column > table.column) this.#separate("\t".repeat(column - table.column));
      table.column = column;
    } else this.#boundary(name, traits);
    if (table && name === "tr") {
      if (this.#endsLine) this.#separate("\n");
      table.placer.startRow();
      table.column = 0;
    } else if (table && !(traits & CELL)) table.placer = new CellPlacer();
    else if (name === "table") this.#tables.push({ placer: new CellPlacer(), column: 0 });
    if (traits & PREFORMATTED) this.#preDepth++;
  }

  close({ name, traits }: ShownElement): void {
    if (this.marksLists && (name === "ul" || name === "ol")) this.#lists.pop();
    else if (name === "li") this.#marker = "";
    if (traits & PREFORMATTED) this.#preDepth--;
    this.#boundary(name, traits);
    if (name === "table") this.#tables.pop();
    if (name !== "tr") return;
    // The tabs of a row's last, empty cells go, and with them a row that is all empty.
    let end = this.#gap.length;
    while (this.#gap[end - 1] === "\t") end--;
    if (end === this.#gap.length) return;
    this.#gap = this.#gap.slice(0, end);
    this.#endsLine = end === 0 && this.#output !== "";
    this.#isAtStart = !this.#endsLine;
  }

  /** Writes the line ends that wait, with the marks of quotes on the blank lines, and starts the next line. */
  #startLine(): void {
    const indent = this.#lists.at(-1)?.indent ?? "";
    const lineEnds = this.#gap.split("\n").length - 1 + Number(this.#endsLine);
    const count = this.#output === "" ? 0 : this.#needsBlankLine ? 2 : lineEnds;
    if (count === 0 && this.#output !== "") return;
    const marks = indent.split(">", this.#sharedQuotes).map((spaces) => `${spaces}>`);
    if (count > 0) this.#output += `${`\n${marks.join("")}`.repeat(count - 1)}\n`;
    this.#marker = (this.#marker || indent) + this.#gap.slice(this.#gap.lastIndexOf("\n") + 1);
    [this.#gap, this.#endsLine, this.#isAtStart, this.#needsBlankLine] = ["", false, true, false];
    [this.#sharedQuotes, this.#lastQuotes] = [this.#quotes, this.#quotes];
  }

  #write(text: string): void {
    if (this.#needsBlankLine || this.#quotes > 0) this.#startLine();
    const gap = this.#output === "" ? this.#gap.replaceAll("\n", "") : this.#gap;
    const isIndented = this.#lists.length > 0 && (this.#endsLine || gap.endsWith("\n"));
    const lead = this.#marker || (isIndented ? this.#lists.at(-1)!.indent : "");
    this.#output +=
      gap + (this.#endsLine ? "\n" : this.#hasSpace && !this.#isAtStart ? " " : "") + lead + text;
    this.#marker = "";
    this.#gap = "";
    this.#hasSpace = this.#endsLine = this.#isAtStart = false;
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    if (text === "") return;
    if (this.#hasLinks) this.#followLink(text, formats);
    if (this.#preDepth > 0 || keepsSpaces) {
      const endsLine = text[text.length - 1] === "\n";
      const lines = endsLine ? text.slice(0, -1) : text;
      if (text !== "\n")
        this.#write(this.#quotes > 0 ? lines.replaceAll("\n", `\n${this.#lists.at(-1)!.indent}`) : lines);
      if (endsLine) this.#separate("\n");
      return;
    }
    // Most white space is the indentation between tags, which is quicker to skip than to replace.
    let start = 0;
    let end = text.length;
    while (start < end && isSpace(text.charCodeAt(start))) start++;
    this.#hasSpace ||= start > 0;
    if (start === end) return;
    while (isSpace(text.charCodeAt(end - 1))) end--;
    this.#write(collapseSpaces(text.slice(start, end)));
    this.#hasSpace = end < text.length;
  }
}
