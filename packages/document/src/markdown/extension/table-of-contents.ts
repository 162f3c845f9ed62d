import type { Tokens } from "marked";
import { escapeHtml } from "../../markup/escape-html.js";
import { decodeReferences } from "../../markup/references.js";
import type { Limits } from "../settings/limits.js";

/** A heading of a Markdown document. */
export interface MarkdownHeading {
  /** From 1 for `#` to 6 for `######`. */
  readonly level: number;
  /** The `id` of its element, which no other heading has. */
  readonly id: string;
  /** Its plain text. This is not HTML: escape it before you put it in a page. */
  readonly text: string;
}

/** No document can hold this, since NUL in the input becomes U+FFFD. */
const PLACEHOLDER = "\0toc\0";
const MARKUP = /<!--.*?-->|<[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*>/gs;
const NOT_IN_ID = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu;
/** The same for ASCII in lower case, which takes a fraction of the time. */
const NOT_IN_ASCII_ID = /[^a-z\d_ -]/g;
/** What one character of a table of contents costs, in scans. Each `[TOC]` repeats all of them. */
const OUTPUT_COST = 4;

const textOf = (html: string) => decodeReferences(html.includes("<") ? html.replace(MARKUP, "") : html);

/** The ids are as the HTML has them, escaped. */
function headingsIn(html: string): MarkdownHeading[] {
  return html.split(/(?=<h[1-6][ >])/).flatMap((part) => {
    const [, level, heading = ""] = /^<h([1-6])(.*?)<\/h\1>/s.exec(part) ?? [];
    const id = /\s(?:id|name)="([^"<>]+)"/.exec(heading)?.[1];
    return id ? { level: Number(level), id, text: textOf(`<h${heading}`).trim() } : [];
  });
}

function renderList(headings: readonly MarkdownHeading[]): string {
  // A heading goes under the nearest one of a lower level, so a skipped level leaves no empty item.
  const levels: number[] = [];
  let html = "";
  for (const { level, id, text } of headings) {
    while (levels.length > 1 && levels.at(-2)! >= level) {
      levels.pop();
      html += "</li>\n</ul>\n";
    }
    if (level > (levels.at(-1) ?? 0)) html += "\n<ul>\n";
    else {
      levels.pop();
      html += "</li>\n";
    }
    levels.push(level);
    html += `<li><a href="#${id}">${escapeHtml(text)}</a>`;
  }
  return html && `<nav class="toc">${html}${"</li>\n</ul>\n".repeat(levels.length)}</nav>\n`;
}

/** Gives headings the ids that GitHub gives them, and writes links to them in place of `[TOC]`. */
export class TableOfContents {
  readonly headings: MarkdownHeading[] = [];
  /** Every id in use, with the last number that was added to it to make another. */
  readonly #ids = new Map<string, number>();
  #placeholders = 0;
  isUnfilled = false;

  /** Records a heading, given its content as HTML, and gives its id. */
  addHeading(level: number, html: string): string {
    const text = textOf(html);
    const notInId = /[^\0-\x7f]/.test(text) ? NOT_IN_ID : NOT_IN_ASCII_ID;
    const base = text.toLowerCase().replace(notInId, "").replace(/ /g, "-") || "section";
    let id = base;
    let repeat = this.#ids.get(base) ?? 0;
    while (this.#ids.has(id)) id = `${base}-${++repeat}`;
    this.#ids.set(id, 0).set(base, repeat);
    this.headings.push(Object.freeze({ level, id, text: text.trim().replaceAll("\n", " ") }));
    return id;
  }

  /** Holds the place of a `[TOC]` paragraph until all headings are known. A defined `[TOC]` is a link. */
  placeholderFor({ tokens }: Tokens.Paragraph): string | undefined {
    if (tokens.length !== 1 || tokens[0]!.type !== "text" || tokens[0]!.raw !== "[TOC]") return undefined;
    this.#placeholders++;
    return PLACEHOLDER;
  }

  /** With `areForeign`, an extension has written the headings, and their ids are read from the HTML. */
  fillPlaceholders(html: string, limits: Limits, areForeign: boolean): string {
    if (this.#placeholders === 0) return html;
    const headings = areForeign ? headingsIn(html) : this.headings;
    this.isUnfilled = areForeign && headings.length === 0;
    const list = this.isUnfilled ? "<p>[TOC]</p>\n" : renderList(headings);
    limits.spend(list.length * (this.#placeholders - 1) * OUTPUT_COST, "many [TOC] paragraphs");
    return html.replaceAll(PLACEHOLDER, () => list);
  }
}
