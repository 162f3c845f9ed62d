import { DecodingMode } from "entities/decode";
import { Tokenizer } from "htmlparser2";
import { referenceDecoder } from "./reference-decoder.js";

/** The attributes that bear on a conversion, besides all those of an image. The commonest elements need few. */
const COMMON_ATTRIBUTES =
  "href title class style hidden id role aria-controls aria-labelledby data-lang data-w-id";
const OTHER_ATTRIBUTES =
  "alttext media data-syntaxhighlighter-params data-latex display encoding lang open start value reversed align colspan rowspan type checked size width height";

/** Each name leads to one string, which is quick to use as a key. */
const namesOf = (list: string) => new Map(list.split(" ").map((name) => [name, name]));

/** In place of the library's search for a character, which goes through the text one by one. The text is one piece. */
function fastForwardTo(this: { buffer: string; index: number }, code: number): boolean {
  const found = this.buffer.indexOf(String.fromCharCode(code), this.index + 1);
  this.index = found < 0 ? this.buffer.length - 1 : found;
  return found >= 0;
}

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
  let html = source.includes("\0") ? source.replaceAll("\0", "") : source;
  // In XHTML, `<title/>` is a whole element. In HTML it would take in the rest of the page.
  if (/^\s*<\?xml/.test(html)) html = html.replace(/<(?!br\b)([a-z][\w:]*)(\s[^<>]*)?\/>/gi, "<$1$2></$1>");
  else if (html.slice(0, 500).includes("/1999/xhtml"))
    html = html.replace(/<(title|script)(\s[^<>]*)?\/>/gi, "<$1$2></$1>");
  const [common, all] = [namesOf(COMMON_ATTRIBUTES), namesOf(`${COMMON_ATTRIBUTES} ${OTHER_ATTRIBUTES}`)];
  let wanted: typeof all | undefined;
  const hasReturns = html.includes("\r");
  const withLineFeeds = (text: string) =>
    hasReturns && text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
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
        const text = withLineFeeds(html.slice(start, end));
        handler.text(isVerbatim ? text : decode(text, DecodingMode.Legacy));
      },
      onopentagname(start, end) {
        tag = html.slice(start, end).toLowerCase();
        const isCommon = tag === "div" || tag === "a" || tag === "span";
        wanted = keepsAll || tag === "img" || tag === "source" ? undefined : isCommon ? common : all;
        // With one shape for most, reading them is quick.
        attributes = keepsAll
          ? {}
          : {
              class: undefined,
              style: undefined,
              hidden: undefined,
              role: undefined,
              href: undefined,
              title: undefined,
            };
      },
      onattribname(start, end) {
        const name = html.slice(start, end).toLowerCase();
        attribute = wanted ? wanted.get(name) : name;
        value = "";
      },
      onattribdata(start, end) {
        if (attribute) value += html.slice(start, end);
      },
      onattribend() {
        if (attribute && typeof attributes[attribute] !== "string")
          attributes[attribute] = decode(withLineFeeds(value), DecodingMode.Attribute);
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
  Object.assign(tokenizer, { fastForwardTo });
  tokenizer.write(html);
  tokenizer.end();
  handler.finish();
}
