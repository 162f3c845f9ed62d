import { DecodingMode } from "entities/decode";
import { Tokenizer } from "htmlparser2";
import { referenceDecoder } from "./reference-decoder.js";

/** The attributes that bear on a conversion, besides all those of an image. */
const USUAL_ATTRIBUTES =
  "href src alt alttext title class id data-lang data-latex data-w-id display encoding lang style hidden open role start value reversed align colspan rowspan type checked width height";

export type Attributes = Record<string, string | undefined>;

export interface TokenHandler {
  startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void;
  endTag(name: string): void;
  text(text: string): void;
  finish(): void;
  /** Within SVG and MathML, `title` and `style` are ordinary elements. */
  isInForeignContent(): boolean;
}

/** Gives the tags and text of HTML, with names in lower case and character references decoded. `keepsAll` is for attributes. */
export function tokenizeHtml(source: string, handler: TokenHandler, keepsAll: boolean): void {
  let html = /[\r\0]/.test(source) ? source.replace(/\r\n?/g, "\n").replaceAll("\0", "") : source;
  // In XHTML, `<title/>` is a whole element. In HTML it would take in the rest of the page.
  if (/^\s*<\?xml/.test(html)) html = html.replace(/<(?!br\b)([a-z][\w:]*)(\s[^<>]*)?\/>/gi, "<$1$2></$1>");
  else if (html.slice(0, 500).includes("/1999/xhtml"))
    html = html.replace(/<(title|script)(\s[^<>]*)?\/>/gi, "<$1$2></$1>");
  const wanted = new Set(USUAL_ATTRIBUTES.split(" "));
  const decode = referenceDecoder();
  const ignore = () => {};
  let tag = "";
  let attributes: Attributes = {};
  let attribute: string | undefined;
  let value = "";
  let isVerbatim = false;

  function finishTag(isSelfClosing: boolean): void {
    isVerbatim = tag === "xmp" || tag === "plaintext" || tag === "script" || tag === "style";
    handler.startTag(tag, attributes, isSelfClosing);
  }

  // Without `decodeEntities` the tokenizer skips through text, and little of it has a reference to decode.
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      ontext(start, end) {
        const text = html.slice(start, end);
        handler.text(isVerbatim ? text : decode(text, DecodingMode.Legacy));
      },
      onopentagname(start, end) {
        tag = html.slice(start, end).toLowerCase();
        attributes = {};
      },
      onattribname(start, end) {
        const name = html.slice(start, end).toLowerCase();
        attribute = keepsAll || wanted.has(name) || tag === "img" || tag === "source" ? name : undefined;
        value = "";
      },
      onattribdata(start, end) {
        if (attribute) value += html.slice(start, end);
      },
      onattribend() {
        if (attribute && typeof attributes[attribute] !== "string")
          attributes[attribute] = decode(value, DecodingMode.Attribute);
      },
      onopentagend: () => finishTag(false),
      onselfclosingtag: () => finishTag(true),
      onclosetag(start, end) {
        isVerbatim = false;
        handler.endTag(html.slice(start, end).toLowerCase());
      },
      isInForeignContext: () => handler.isInForeignContent(),
      onattribentity: ignore,
      ontextentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  handler.finish();
}
