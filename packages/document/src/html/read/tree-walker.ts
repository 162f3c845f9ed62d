// HTML Standard, 13.2.6.4: "The rules for parsing tokens in HTML content", as far as they decide where an
// element ends. Every step takes constant time, whatever the depth.

import * as is from "../../markup/element-traits.js";
import type { HtmlVisitor } from "./html-visitor.js";
import { type Box, type PageFilter, Presenter } from "./presenter.js";
import type { Attributes, TokenHandler } from "./tokenize-html.js";

interface Kind {
  readonly name: string;
  readonly traits: number;
  /** Where the open elements of this kind are in the stack. */
  readonly places: number[];
}

/** An open element, with the places of the nearest ones, itself included, that stop a search down the stack. */
interface Entry {
  readonly kind: Kind;
  readonly box: Box;
  readonly isForeign: boolean;
  readonly special: number;
  readonly scope: number;
  /** A special element other than `address`, `div` and `p`, which keeps a new list item from ending an old one. */
  readonly itemScope: number;
}

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

/** Finds where each element ends, with unclosed and misnested tags read as a browser would. */
export class TreeWalker implements TokenHandler {
  readonly #presenter: Presenter;
  readonly #kinds = new Map<string, Kind>();
  /** Every block looks for an open one. */
  readonly #paragraph = this.#kind("p");
  #top: Entry;
  readonly #stack: Entry[];
  /** The start tag that came last, if nothing has come since. */
  #justOpened = "";

  constructor(visitor: HtmlVisitor, filter: PageFilter) {
    this.#presenter = new Presenter(visitor, filter);
    this.#top = {
      kind: this.#kind(""),
      box: this.#presenter.root,
      isForeign: false,
      special: 0,
      scope: 0,
      itemScope: 0,
    };
    this.#stack = [this.#top];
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
  #closeFrom(place: number, barrier = 1): void {
    if (place < Math.max(barrier, 1)) return;
    while (this.#stack.length > place) {
      const { kind, box } = this.#stack.pop()!;
      kind.places.pop();
      this.#presenter.close(kind.name, kind.traits, box);
    }
    this.#top = this.#stack.at(-1)!;
    this.#presenter.formats.suspendBelow(this.#stack.length);
  }

  #open(kind: Kind, attributes: Attributes): void {
    const { name, traits } = kind;
    const top = this.#top;
    const place = this.#stack.length;
    const box = this.#presenter.open(name, traits, attributes, top.box, place);
    if (!box) return;
    const isSpecial = (traits & is.SPECIAL) > 0;
    kind.places.push(place);
    this.#top = {
      kind,
      box,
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
    this.#closeFrom(Math.max(table, section, isInRow ? row : -1) + 1);
    this.#presenter.formats.suspendBelow(table);
    if (isInRow && row < table) this.#open(this.#kind("tr"), {});
    return true;
  }

  #prepareBlock({ name, traits }: Kind): void {
    while (this.#top.isForeign) this.#closeFrom(this.#stack.length - 1);
    if (name === "li") this.#closeFrom(this.#find("li"), this.#top.itemScope);
    else if (name === "dd" || name === "dt") this.#closeFrom(this.#find("dd", "dt"), this.#top.itemScope);
    else if (name === "table") this.#closeFrom(this.#find("table"), this.#top.scope);
    this.#closeFrom(this.#paragraph.places.at(-1) ?? -1, this.#top.scope);
    if (traits & this.#top.kind.traits & is.HEADING) this.#closeFrom(this.#stack.length - 1);
  }

  startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    this.#justOpened = name;
    // What may be in the head is unseen anyway, and anything else ends it.
    if (name === "html" || name === "body") this.#presenter.openRoot(name, attributes);
    if (name === "html" || name === "head" || name === "body" || name === "colgroup") return;
    const kind = this.#kind(name);
    if (kind.traits & is.TABLE_PART && !this.#prepareTablePart(name)) return;
    if (kind.traits & is.BLOCK) this.#prepareBlock(kind);
    else if (name === "a") this.#presenter.formats.remove(name, this.#top.scope);
    else if (name === "option" || name === "button") this.#closeFrom(this.#find(name), this.#top.scope);
    this.#open(kind, attributes);
    if (isSelfClosing && this.#top.isForeign) this.endTag(name);
  }

  endTag(name: string): void {
    if (name === "a" && this.#justOpened === name) this.#show("");
    this.#justOpened = "";
    const { traits, places } = this.#top.kind.name === name ? this.#top.kind : this.#kind(name);
    const { scope, special } = this.#top;
    const place = places.at(-1) ?? -1;
    if (traits & is.FORMATTING) {
      if (place > scope) this.#closeFrom(place);
      else this.#presenter.endFormat(name, scope);
    } else if (name === "br" || (name === "p" && place < Math.max(scope, 1))) {
      this.startTag(name, {}, false);
      if (name === "p") this.endTag(name);
    } else if (name === "template") this.#closeFrom(place);
    else if (name === "table" || traits & is.TABLE_PART)
      this.#closeFrom(place, this.#find("table", "template"));
    else if (name === "li") this.#closeFrom(place, Math.max(scope, this.#find("ul", "ol")));
    else if (traits & is.HEADING)
      this.#closeFrom(this.#top.kind.name === name ? place : this.#find(...HEADINGS), scope);
    else this.#closeFrom(place, traits & is.UNSEEN ? 1 : traits & is.SPECIAL ? scope : special);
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
    this.#presenter.text(text, this.#top.box, this.#stack.length);
  }

  finish(): void {
    this.#closeFrom(1);
    this.#presenter.finish();
  }

  isInForeignContent(): boolean {
    return this.#top.isForeign;
  }
}
