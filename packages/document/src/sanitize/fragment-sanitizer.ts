import { decodeHTMLAttribute } from "entities/decode";
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { RAW_TEXT, traitsOf, VOID } from "../markup/element-traits.js";
import { escapeHtml } from "../markup/escape-html.js";
import { hasSafeUrls, isAllowedAttribute, isAllowedElement } from "./allow-list.js";
import type { Removals } from "./removals.js";

/** Stands for a comment where the name of an element is expected. */
export const COMMENT = "!--";

export interface SanitizedFragment {
  readonly html: string;
  /** The element, or `COMMENT`, whose content was being dropped when the fragment ended. */
  readonly unclosed: string | undefined;
}

/** Character references stay as written: between tags they can only ever give text. */
function escapeTags(text: string): string {
  return /[<>]/.test(text) ? text.replaceAll("<", "&lt;").replaceAll(">", "&gt;") : text;
}

/**
 * Writes pieces of HTML anew from an allow-list. Each result holds only whole tags and text, so results
 * are safe in any order and with any other safe HTML between them. Tags need not pair up.
 *
 * It listens to htmlparser2's tokenizer, since its parser drops an end tag whose start is in another
 * piece, and takes quadratic time on deep nesting.
 */
export class FragmentSanitizer implements TokenizerCallbacks {
  readonly #tokenizer = new Tokenizer({ decodeEntities: false }, this);
  readonly #removals: Removals;
  readonly #attributes = new Map<string, string>();
  #source = "";
  #output = "";
  /** The end of the last whole tag, comment or text. */
  #position = 0;
  #hidden: string | undefined;
  #element = "";
  #attribute = "";
  #value = "";

  constructor(removals: Removals) {
    this.#removals = removals;
  }

  sanitize(source: string): SanitizedFragment {
    this.#source = source;
    this.#output = "";
    this.#position = 0;
    this.#hidden = undefined;
    this.#tokenizer.reset();
    this.#tokenizer.write(source);
    const unfinished = source.slice(this.#position);
    const unclosed = this.#hidden ?? (unfinished.startsWith("<!--") ? COMMENT : undefined);
    return { html: unclosed ? this.#output : this.#output + escapeTags(unfinished), unclosed };
  }

  ontext(start: number, end: number): void {
    if (!this.#hidden) this.#output += escapeTags(this.#source.slice(start, end));
    this.#position = end;
  }

  onopentagname(start: number, end: number): void {
    this.#element = this.#source.slice(start, end).toLowerCase();
    if (this.#attributes.size > 0) this.#attributes.clear();
  }

  onattribname(start: number, end: number): void {
    this.#attribute = this.#source.slice(start, end).toLowerCase();
    this.#value = "";
  }

  onattribdata(start: number, end: number): void {
    this.#value += this.#source.slice(start, end);
  }

  onattribend(): void {
    // Of two attributes with one name, a browser takes the first.
    if (this.#attributes.has(this.#attribute)) return;
    const value = this.#value;
    this.#attributes.set(this.#attribute, value.includes("&") ? decodeHTMLAttribute(value) : value);
  }

  /** On GitHub a link reaches any element by its `name`, and in a browser only an `a`. */
  #nameAsId(): void {
    const name = this.#attributes.get("name");
    if (!name || (this.#attributes.get("id") ?? name) !== name) return;
    this.#attributes.delete("name");
    this.#attributes.set("id", name);
  }

  onopentagend(end: number): void {
    this.#position = end + 1;
    const element = this.#element;
    const isInput = element === "input";
    if (
      !isAllowedElement(element) ||
      (isInput && this.#attributes.get("type")?.toLowerCase() !== "checkbox")
    ) {
      this.#removals.add("elements", element);
      // A reader never sees its content as text, so that goes with it.
      if (traitsOf(element) & RAW_TEXT) this.#hidden = element;
      return;
    }
    if (isInput) this.#attributes.set("disabled", "");
    if (!/^(?:a|img|input)$/.test(element)) this.#nameAsId();
    let tag = `<${element}`;
    for (const [name, value] of this.#attributes) {
      if (!isAllowedAttribute(element, name, value)) this.#removals.add("attributes", name);
      else if (!hasSafeUrls(element, name, value)) this.#removals.addUrl();
      else tag += ` ${name}="${escapeHtml(value)}"`;
    }
    this.#output += `${tag}>`;
  }

  onselfclosingtag(end: number): void {
    this.onopentagend(end);
    // A browser would leave `<a name="top"/>` open, around all the text that follows.
    if (this.#element === "a" && !this.#attributes.has("href")) this.#output += "</a>";
  }

  onclosetag(start: number, end: number): void {
    const element = this.#source.slice(start, end).toLowerCase();
    this.#position = this.#source.indexOf(">", end) + 1 || this.#source.length;
    this.#hidden = undefined;
    if (!isAllowedElement(element)) this.#removals.add("elements", element);
    // A browser reads `</br>` as a line break, and authors rely on it.
    else if (element === "br") this.#output += "<br>";
    else if (!(traitsOf(element) & VOID)) this.#output += `</${element}>`;
  }

  oncomment(_start: number, end: number): void {
    this.#position = end + 1;
  }

  oncdata(start: number, end: number): void {
    this.oncomment(start, end);
  }

  ondeclaration(start: number, end: number): void {
    this.oncomment(start, end);
  }

  // The tokenizer sends these only for XML, for decoded entities and when it is ended.
  onprocessinginstruction(): void {}
  onattribentity(): void {}
  ontextentity(): void {}
  onend(): void {}
}
