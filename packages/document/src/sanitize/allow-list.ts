import { isSafeUrl } from "./is-safe-url.js";

const CELL = ["colspan", "rowspan", "headers", "scope", "abbr", "nowrap", "bgcolor"];
const MEDIA = ["src", "controls", "loop", "muted", "preload"];
const EDIT = ["cite", "datetime"];

/**
 * The elements that have attributes of their own. No allowed element changes how a browser reads what
 * follows it, as `style`, `noscript`, `svg` and `math` do, so the output means the same wherever it goes.
 */
const OWN_ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  a: ["href", "name", "target", "rel", "hreflang"],
  audio: MEDIA,
  blockquote: ["cite"],
  br: ["clear"],
  col: ["span"],
  colgroup: ["span"],
  del: EDIT,
  details: ["open"],
  font: ["color", "face", "size"],
  hr: ["size", "noshade"],
  img: ["src", "srcset", "sizes", "alt", "border", "hspace", "vspace", "loading", "decoding"],
  input: ["type", "checked", "disabled"],
  ins: EDIT,
  li: ["value"],
  ol: ["start", "reversed", "type"],
  q: ["cite"],
  source: ["src", "srcset", "sizes", "media", "type"],
  table: ["border", "cellpadding", "cellspacing", "summary", "bgcolor"],
  td: CELL,
  th: CELL,
  time: ["datetime"],
  tr: ["bgcolor"],
  ul: ["type"],
  video: [...MEDIA, "poster", "autoplay", "playsinline"],
};

const PLAIN_ELEMENT =
  /^(?:p|div|span|b|i|u|s|em|strong|code|pre|kbd|sub|sup|h[1-6]|summary|picture|thead|tbody|tfoot|caption|dl|dt|dd|abbr|address|article|aside|bdi|bdo|big|center|cite|dfn|figcaption|figure|footer|header|mark|nav|rp|rt|ruby|samp|section|small|strike|tt|var|wbr)$/;
const GLOBAL_ATTRIBUTE = /^(?:align|valign|width|height|id|class|title|lang|dir|hidden|role|aria-[a-z]+)$/;

export function isAllowedElement(name: string): boolean {
  return Object.hasOwn(OWN_ATTRIBUTES, name) || PLAIN_ELEMENT.test(name);
}

/** Tells whether an allowed element may have this attribute. */
export function isAllowedAttribute(element: string, name: string, value: string): boolean {
  // These two would hand the page that holds the link to the page that it opens.
  if (name === "target" && !/^_(?:blank|self|top|parent)$/i.test(value)) return false;
  if (name === "rel" && /\bopener/i.test(value)) return false;
  return OWN_ATTRIBUTES[element]?.includes(name) || GLOBAL_ATTRIBUTE.test(name);
}

/** Tells whether every URL in an allowed attribute is safe. */
export function hasSafeUrls(element: string, name: string, value: string): boolean {
  switch (name) {
    case "href":
    case "cite":
      return isSafeUrl(value, false);
    case "src":
      return isSafeUrl(value, element === "img");
    case "poster":
      return isSafeUrl(value, true);
    case "srcset":
      // A comma may be part of a URL or start the next one, so both readings are checked.
      return value.split(/\s+|(?<=,)/).every((url) => isSafeUrl(url, true));
    default:
      return true;
  }
}
