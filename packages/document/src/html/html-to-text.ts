import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { BLOCK, CELL, PREFORMATTED, TABLE_PART } from "../markup/element-traits.js";
import { CellPlacer } from "./read/cell-placer.js";
import { collapseSpaces } from "./read/collapse-spaces.js";
import { decodeHtml } from "./read/decode-html.js";
import type { Attributes } from "./read/tokenize-html.js";
import { type HtmlVisitor, MATH_WARNING, walkHtml } from "./read/walk-html.js";

/** Holds separators back until text follows them, so that none is doubled or left at an end. */
class TextWriter implements HtmlVisitor {
  output = "";
  /** Line ends and tabs that are certain if more text comes. */
  #gap = "";
  #hasSpace = false;
  #endsLine = false;
  /** At the start of a line or cell, where neither a space nor the end of a block adds anything. */
  #isAtStart = true;
  #preDepth = 0;
  /** For each open table, where its cells go, and the column that has been reached. */
  readonly #tables: { placer: CellPlacer; column: number }[] = [];
  hasMath = false;

  #separate(separator: string): void {
    this.#gap += separator;
    [this.#hasSpace, this.#endsLine, this.#isAtStart] = [false, false, true];
  }

  #boundary(name: string, traits: number): void {
    if (traits & (BLOCK | TABLE_PART | PREFORMATTED) || name === "option")
      this.#endsLine ||= !this.#isAtStart;
  }

  open(name: string, traits: number, attributes: Attributes): void {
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
    else if (name === "math") this.hasMath = true;
    if (traits & PREFORMATTED) this.#preDepth++;
  }

  close(name: string, traits: number): void {
    if (traits & PREFORMATTED) this.#preDepth--;
    this.#boundary(name, traits);
    if (name === "table") this.#tables.pop();
    if (name !== "tr") return;
    // The tabs of a row's last, empty cells go, and with them a row that is all empty.
    let end = this.#gap.length;
    while (this.#gap[end - 1] === "\t") end--;
    if (end === this.#gap.length) return;
    this.#gap = this.#gap.slice(0, end);
    this.#endsLine = end === 0 && this.output !== "";
    this.#isAtStart = !this.#endsLine;
  }

  #write(text: string): void {
    const gap = this.output === "" ? this.#gap.replaceAll("\n", "") : this.#gap;
    this.output += gap + (this.#endsLine ? "\n" : this.#hasSpace && !this.#isAtStart ? " " : "") + text;
    [this.#gap, this.#hasSpace, this.#endsLine, this.#isAtStart] = ["", false, false, false];
  }

  text(text: string, _formats: unknown, keepsSpaces: boolean): void {
    if (text === "") return;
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

/**
 * Gives the text that a reader of the page would see. Each block is on its own line, cells are split by tabs, and
 * `pre` keeps its spaces. The head, scripts, styles, templates and hidden elements are left out. Bytes follow
 * `<meta charset>`.
 *
 * @throws `INVALID_INPUT` for bytes whose encoding cannot be told.
 * @example
 * ```ts
 * htmlToText("<h1>Title</h1><p>A &amp; B</p>").content; // => "Title\nA & B"
 * ```
 */
export function htmlToText(source: TextInput, options?: DecodeTextOptions): ConversionResult {
  const html = readSource(source, options, decodeHtml);
  return convert(html, "html", "text", () => {
    const writer = new TextWriter();
    walkHtml(html.text, writer);
    if (writer.hasMath) html.warnings.push(MATH_WARNING);
    return writer.output;
  });
}
