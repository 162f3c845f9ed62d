import { DecodingMode } from "entities/decode";
import { referenceDecoder } from "./reference-decoder.js";
import { scanTokens } from "./scan-tokens.js";
import type { TokenListener } from "./token-listener.js";

/** The attributes that bear on a conversion, besides all those of an image. The commonest elements need few. */
const COMMON_ATTRIBUTES =
  "href title class style hidden id role aria-controls aria-labelledby data-lang data-w-id";
const OTHER_ATTRIBUTES =
  "alttext media data-syntaxhighlighter-params data-latex display encoding lang open start value reversed align colspan rowspan type checked size width height";

let wantedNames: { readonly common: ReadonlySet<string>; readonly all: ReadonlySet<string> } | undefined;

export type Attributes = Record<string, string | undefined>;

export interface TokenHandler {
  startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void;
  endTag(name: string): void;
  text(text: string): void;
  finish(): void;
  /** Within SVG and MathML, `title` and `style` are ordinary elements. */
  isInForeignContent(): boolean;
}

/** Makes the handler's tokens of the pieces of a page. */
class TokenMaker implements TokenListener {
  readonly #html: string;
  readonly #handler: TokenHandler;
  readonly #keepsAll: boolean;
  readonly #hasReturns: boolean;
  readonly #decodeReferences = referenceDecoder();
  #tag = "";
  #attributes: Attributes = {};
  /** The attributes of this tag that are kept, where not all are. */
  #wanted: ReadonlySet<string> | undefined;
  #isVerbatim = false;
  /** No `&` lies from the first of these positions up to the second. One search serves many texts and values. */
  #plainStart = 0;
  #plainEnd = -1;

  constructor(html: string, handler: TokenHandler, keepsAll: boolean) {
    this.#html = html;
    this.#handler = handler;
    this.#keepsAll = keepsAll;
    this.#hasReturns = html.includes("\r");
  }

  #hasAmpersand(start: number, end: number): boolean {
    if (start < this.#plainStart || start > this.#plainEnd) {
      const found = this.#html.indexOf("&", start);
      this.#plainStart = start;
      this.#plainEnd = found < 0 ? this.#html.length : found;
    }
    return this.#plainEnd < end;
  }

  #textAt(start: number, end: number, mode: DecodingMode | undefined): string {
    const written = this.#html.slice(start, end);
    const text = this.#hasReturns && written.includes("\r") ? written.replace(/\r\n?/g, "\n") : written;
    return mode !== undefined && start < end && this.#hasAmpersand(start, end)
      ? this.#decodeReferences(text, mode)
      : text;
  }

  text(start: number, end: number): void {
    this.#handler.text(this.#textAt(start, end, this.#isVerbatim ? undefined : DecodingMode.Legacy));
  }

  startTag(tag: string): void {
    wantedNames ??= {
      common: new Set(COMMON_ATTRIBUTES.split(" ")),
      all: new Set(`${COMMON_ATTRIBUTES} ${OTHER_ATTRIBUTES}`.split(" ")),
    };
    const { common, all } = wantedNames;
    const isCommon = tag === "div" || tag === "a" || tag === "span";
    this.#tag = tag;
    this.#wanted = this.#keepsAll || tag === "img" || tag === "source" ? undefined : isCommon ? common : all;
    // With one shape for most, reading them is quick.
    this.#attributes = this.#keepsAll
      ? {}
      : {
          class: undefined,
          style: undefined,
          hidden: undefined,
          role: undefined,
          href: undefined,
          title: undefined,
          id: undefined,
        };
  }

  attribute(name: string, start: number, end: number): void {
    if (this.#wanted?.has(name) === false || typeof this.#attributes[name] === "string") return;
    this.#attributes[name] = this.#textAt(start, end, DecodingMode.Attribute);
  }

  finishTag(isSelfClosing: boolean): void {
    const tag = this.#tag;
    this.#isVerbatim = tag === "xmp" || tag === "plaintext" || tag === "script" || tag === "style";
    this.#handler.startTag(tag, this.#attributes, isSelfClosing);
  }

  endTag(name: string): void {
    this.#isVerbatim = false;
    this.#handler.endTag(name);
  }

  isInForeignContent(): boolean {
    return this.#handler.isInForeignContent();
  }
}

/** Gives the tags and text of HTML, with names in lower case and character references decoded. `keepsAll` is for attributes. */
export function tokenizeHtml(source: string, handler: TokenHandler, keepsAll: boolean): void {
  let html = source.includes("\0") ? source.replaceAll("\0", "") : source;
  // In XHTML, `<title/>` is a whole element. In HTML it would take in the rest of the page.
  if (/^\s*<\?xml/.test(html)) html = html.replace(/<(?!br\b)([a-z][\w:]*)(\s[^<>]*)?\/>/gi, "<$1$2></$1>");
  else if (html.slice(0, 500).includes("/1999/xhtml"))
    html = html.replace(/<(title|script)(\s[^<>]*)?\/>/gi, "<$1$2></$1>");
  scanTokens(html, new TokenMaker(html, handler, keepsAll));
  handler.finish();
}
