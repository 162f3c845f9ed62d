// HTML Standard, 13.2.6.4: "The rules for parsing tokens in HTML content", as far as they decide what a reader
// sees. Every step takes constant time, whatever the depth.

import * as is from "../../markup/element-traits.js";
import { ActiveFormats, type Format } from "./active-formats.js";
import { type Attributes, type TokenHandler, tokenizeHtml } from "./tokenize-html.js";

/** Hears of what shows on a page. Every element but a void or formatting one is closed, and in order. */
export interface HtmlVisitor {
  open(name: string, traits: number, attributes: Attributes, formats: readonly Format[]): void;
  close(name: string, traits: number): void;
  /** The text is empty only for a link with nothing in it. */
  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void;
  /** The names of the formatting elements that a `span`'s style stands for. */
  formatsFor?(style: string): readonly string[];
}

export const MATH_WARNING = "Gave a MathML formula as its characters alone, without its layout.";

interface Kind {
  readonly name: string;
  readonly traits: number;
  /** Where the open elements of this kind are in the stack. */
  readonly places: number[];
}

/** An open element, with the places of the nearest ones, itself included, that stop a search down the stack. */
interface Entry {
  readonly kind: Kind;
  readonly shows: boolean;
  readonly isForeign: boolean;
  /** By an inline `white-space` style. */
  readonly keepsSpaces: boolean;
  /** By an inline `display` style: it is a block, though its kind is none; its children stand side by side. */
  readonly isBlock?: boolean;
  readonly isFlex?: boolean;
  readonly styled?: readonly string[] | undefined;
  readonly special: number;
  readonly scope: number;
  /** A special element other than `address`, `div` and `p`, which keeps a new list item from ending an old one. */
  readonly itemScope: number;
}

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];
const DISPLAY_NONE = /(?:^|;)\s*display\s*:\s*none\b/i;
const DISPLAY = /(?:^|;)\s*display\s*:\s*([\w-]+)/i;
const WHITE_SPACE = /(?:^|[;\s])white-space\s*:\s*(?:(pre(?!-line)|break-spaces)|no)/i;

class TreeWalker implements TokenHandler {
  readonly #visitor: HtmlVisitor;
  readonly #kinds = new Map<string, Kind>();
  readonly #formats = new ActiveFormats();
  #top: Entry = {
    kind: this.#kind(""),
    shows: true,
    isForeign: false,
    keepsSpaces: false,
    special: 0,
    scope: 0,
    itemScope: 0,
  };
  readonly #stack = [this.#top];
  /** The start tag that came last, if nothing has come since. */
  #justOpened = "";
  /** The name of an open formatting element that is displayed as a block. */
  #blockFormat = "";

  constructor(visitor: HtmlVisitor) {
    this.#visitor = visitor;
  }

  #kind(name: string): Kind {
    let kind = this.#kinds.get(name);
    if (!kind) {
      kind = { name, traits: is.traitsOf(name), places: [] };
      this.#kinds.set(name, kind);
    }
    return kind;
  }

  /** The place of the innermost open element with one of these names, or -1. */
  #find(...names: string[]): number {
    let place = -1;
    for (const name of names) place = Math.max(place, this.#kinds.get(name)?.places.at(-1) ?? -1);
    return place;
  }

  /** Ends the element at `place` and all within it, unless that lies below `barrier`. */
  closeFrom(place: number, barrier = 1): void {
    if (place < Math.max(barrier, 1)) return;
    while (this.#stack.length > place) {
      const { kind, shows, styled, isBlock } = this.#stack.pop()!;
      kind.places.pop();
      if (styled) for (const name of styled) this.#formats.remove(name, 0);
      if (kind.traits & is.STYLE) this.#formats.remove(kind.name, 0);
      if (kind.traits & is.CELL) this.#formats.leaveCell();
      if (shows) this.#visitor.close(kind.name, kind.traits);
      if (isBlock) this.#endLine();
    }
    this.#top = this.#stack.at(-1)!;
    this.#formats.suspendBelow(this.#stack.length);
  }

  #endLine(): void {
    this.#visitor.open("div", is.BLOCK, {}, this.#formats.list);
    this.#visitor.close("div", is.BLOCK);
  }

  /** Whether an element that opens here has a box of its own: an item of a flex row, or a label in a drawing. */
  #standsAlone(name: string): boolean {
    const { isFlex, isForeign, keepsSpaces } = this.#top;
    if (!isFlex || keepsSpaces) return isForeign && name === "text";
    return this.#formats.list.at(-1)?.depth !== this.#stack.length && this.#find("pre") < 0;
  }

  #open(kind: Kind, attributes: Attributes): void {
    const { name, traits } = kind;
    const top = this.#top;
    const place = this.#stack.length;
    const formats = this.#formats;
    const { style } = attributes;
    const display = style ? DISPLAY.exec(style)?.[1]?.toLowerCase() : undefined;
    const isHidden =
      (traits & is.UNSEEN) > 0 ||
      attributes.hidden !== undefined ||
      (style !== undefined && DISPLAY_NONE.test(style)) ||
      (name === "dialog" && attributes.open === undefined);
    if (traits & is.CELL) formats.enterCell();
    const isFormatShown =
      traits & is.SPECIAL ? formats.list.every((format) => !format.isHidden) : formats.resume(place);
    const shows = top.shows && !isHidden && isFormatShown;
    const isInline = shows && !(traits & (is.BLOCK | is.TABLE_PART | is.PREFORMATTED));
    const isFlex = display === "flex" || display === "grid";
    const isBlock = isInline && name !== "br" && (display === "block" || isFlex);
    if (isBlock) this.#endLine();
    else if (isInline && this.#standsAlone(name)) this.#visitor.text(" ", formats.list, false);
    if (isBlock && traits & is.FORMATTING) this.#blockFormat = name;
    if (traits & (is.FORMATTING | is.STYLE)) formats.add(name, attributes, isHidden, place);
    if (shows) this.#visitor.open(name, traits, attributes, formats.list);
    if (isBlock && traits & is.VOID) this.#endLine();
    if (traits & (is.VOID | is.FORMATTING)) return;

    const isSpecial = (traits & is.SPECIAL) > 0;
    const whiteSpace = style && WHITE_SPACE.exec(style);
    const styled = style && name === "span" ? this.#visitor.formatsFor?.(style) : undefined;
    if (styled) for (const format of styled) formats.add(format, {}, false, place);
    kind.places.push(place);
    this.#top = {
      kind,
      shows,
      styled,
      isBlock,
      isFlex,
      keepsSpaces: whiteSpace ? Boolean(whiteSpace[1]) : top.keepsSpaces,
      isForeign: name === "svg" || name === "math" || (top.isForeign && name !== "foreignobject"),
      special: isSpecial ? place : top.special,
      scope: traits & is.SCOPE || name === "foreignobject" ? place : top.scope,
      itemScope: isSpecial && name !== "div" && name !== "p" && name !== "address" ? place : top.itemScope,
    };
    this.#stack.push(this.#top);
  }

  /** Ends what a row or cell cannot be in, and opens the row that a cell needs. False outside a table. */
  #prepareTablePart(name: string): boolean {
    const table = this.#find("table");
    if (table <= this.#find("template")) return false;
    const row = this.#find("tr");
    const isInRow = name === "td" || name === "th";
    const section = isInRow || name === "tr" ? this.#find("tbody", "thead", "tfoot") : -1;
    this.closeFrom(Math.max(table, section, isInRow ? row : -1) + 1);
    this.#formats.suspendBelow(table);
    if (isInRow && row < table) this.#open(this.#kind("tr"), {});
    return true;
  }

  #prepareBlock({ name, traits }: Kind): void {
    while (this.#top.isForeign) this.closeFrom(this.#stack.length - 1);
    if (name === "li") this.closeFrom(this.#find("li"), this.#top.itemScope);
    else if (name === "dd" || name === "dt") this.closeFrom(this.#find("dd", "dt"), this.#top.itemScope);
    else if (name === "table") this.closeFrom(this.#find("table"), this.#top.scope);
    this.closeFrom(this.#find("p"), this.#top.scope);
    if (traits & this.#top.kind.traits & is.HEADING) this.closeFrom(this.#stack.length - 1);
  }

  startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    this.#justOpened = name;
    // What may be in the head is unseen anyway, and anything else ends it.
    if (name === "html" || name === "head" || name === "body" || name === "colgroup") return;
    const kind = this.#kind(name);
    if (kind.traits & is.TABLE_PART && !this.#prepareTablePart(name)) return;
    if (kind.traits & is.BLOCK) this.#prepareBlock(kind);
    else if (name === "a") this.#formats.remove(name, this.#top.scope);
    else if (name === "option" || name === "button") this.closeFrom(this.#find(name), this.#top.scope);
    this.#open(kind, attributes);
    if (isSelfClosing && this.#top.isForeign) this.endTag(name);
  }

  endTag(name: string): void {
    if (name === "a" && this.#justOpened === name) this.#show("");
    this.#justOpened = "";
    const { traits, places } = this.#kind(name);
    const { scope, special } = this.#top;
    const place = places.at(-1) ?? -1;
    if (traits & is.FORMATTING) {
      this.#formats.remove(name, scope);
      if (name !== this.#blockFormat) return;
      this.#blockFormat = "";
      this.#endLine();
    } else if (name === "br" || (name === "p" && place < Math.max(scope, 1))) {
      this.startTag(name, {}, false);
      if (name === "p") this.endTag(name);
    } else if (name === "template") this.closeFrom(place);
    else if (name === "table" || traits & is.TABLE_PART)
      this.closeFrom(place, this.#find("table", "template"));
    else if (name === "li") this.closeFrom(place, Math.max(scope, this.#find("ul", "ol")));
    else if (traits & is.HEADING)
      this.closeFrom(this.#top.kind.name === name ? place : this.#find(...HEADINGS), scope);
    else this.closeFrom(place, traits & is.UNSEEN ? 1 : traits & is.SPECIAL ? scope : special);
  }

  text(text: string): void {
    const opened = this.#justOpened;
    const skipsNewline = opened === "pre" || opened === "textarea" || opened === "listing";
    const shown = skipsNewline && text.startsWith("\n") ? text.slice(1) : text;
    this.#justOpened = "";
    if (shown === "") return;
    // White space between the parts of a table is no content, and takes up no format.
    const { name, traits } = this.#top.kind;
    if ((name === "table" || (traits & is.TABLE_PART && !(traits & is.CELL))) && shown.trim() === "") return;
    this.#show(shown);
  }

  #show(text: string): void {
    if (!this.#top.shows || !this.#formats.resume(this.#stack.length)) return;
    const { list } = this.#formats;
    const style = list.at(-1)?.attributes.style;
    this.#visitor.text(text, list, this.#top.keepsSpaces || Boolean(style && WHITE_SPACE.exec(style)?.[1]));
  }

  isInForeignContent(): boolean {
    return this.#top.isForeign;
  }
}

/** Goes through what shows of an HTML document, with unclosed and misnested tags read as a browser would. */
export function walkHtml(html: string, visitor: HtmlVisitor): void {
  const walker = new TreeWalker(visitor);
  tokenizeHtml(html, walker);
  walker.closeFrom(1);
}
