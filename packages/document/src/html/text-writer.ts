import type { Warnings } from "../conversion/warnings.js";
import { BLOCK, CELL, FORMULA, PREFORMATTED, TABLE_PART } from "../markup/element-traits.js";
import type { Format } from "./read/active-formats.js";
import { CellPlacer } from "./read/cell-placer.js";
import { collapseSpaces } from "./read/collapse-spaces.js";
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
  /** With `bullets`: for each open list its next number, the indentation of its items' text, and that of its markers. */
  readonly #lists: { next: number | undefined; indent: string; readonly outer: string }[] | undefined;
  /** What the next text starts with. */
  #marker = "";
  /** With `links`: the link whose address is yet to be written, and its text so far. */
  #link: { readonly format: Format; text: string } | undefined;
  #lastLink: Format | undefined;

  constructor(hasLinks: boolean, hasBullets: boolean, warnings: Warnings) {
    this.#hasLinks = hasLinks;
    this.#lists = hasBullets ? [] : undefined;
    this.#warnings = warnings;
  }

  get marksLists(): boolean {
    return this.#lists !== undefined;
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
    const list = this.#lists!.at(-1);
    if (name === "ul" || name === "ol") {
      const outer = list?.indent.slice(0, MAX_INDENT) ?? "";
      this.#lists!.push({
        next: name === "ol" ? Number(attributes.start ?? 1) || 0 : undefined,
        indent: outer,
        outer,
      });
    } else if (name === "li" && list) {
      if (list.next !== undefined && Number(attributes.value)) list.next = Number(attributes.value);
      this.#marker = list.outer + (list.next === undefined ? "- " : `${list.next++}. `);
      list.indent = " ".repeat(this.#marker.length);
    }
  }

  separateCells(): void {
    this.#separate("\t");
  }

  #separate(separator: string): void {
    this.#gap += separator;
    [this.#hasSpace, this.#endsLine, this.#isAtStart] = [false, false, true];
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
    if (this.#lists) this.#openInList(element);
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
    if (name === "ul" || name === "ol") this.#lists?.pop();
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

  #write(text: string): void {
    const gap = this.#output === "" ? this.#gap.replaceAll("\n", "") : this.#gap;
    const lead =
      this.#marker || ((this.#endsLine || gap.endsWith("\n")) && this.#lists?.at(-1)?.indent) || "";
    this.#output +=
      gap + (this.#endsLine ? "\n" : this.#hasSpace && !this.#isAtStart ? " " : "") + lead + text;
    this.#marker = "";
    [this.#gap, this.#hasSpace, this.#endsLine, this.#isAtStart] = ["", false, false, false];
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    if (text === "") return;
    if (this.#hasLinks) this.#followLink(text, formats);
    if (this.#preDepth > 0 || keepsSpaces) {
      const endsLine = text.endsWith("\n");
      if (text !== "\n") this.#write(endsLine ? text.slice(0, -1) : text);
      if (endsLine) this.#separate("\n");
      return;
    }
    const collapsed = collapseSpaces(text);
    const [starts, ends] = [collapsed.startsWith(" "), collapsed.endsWith(" ")];
    this.#hasSpace ||= starts;
    if (collapsed === " ") return;
    this.#write(collapsed.slice(starts ? 1 : 0, ends ? -1 : undefined));
    this.#hasSpace = ends;
  }
}
