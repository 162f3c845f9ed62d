import type { Tokens } from "marked";
import { decodeReferences } from "../../markup/references.js";

/** Characters that a URL cannot hold, and a `%` that starts no escape. */
const NEEDS_ENCODING = /[^\w!#$%&'()*+,./:;=?@~-]+|%(?![\da-f]{2})/gi;
const IPV6_HOST = /^(?:[a-z]+:)?\/\/\[[\da-f:.]+\]/i;
const LONE_SURROGATE = /\p{Cs}/gu;

/** The destination of a link or image, as its author means it. In an autolink, `&amp;` is literal. */
export function destinationOf(token: Tokens.Link | Tokens.Image): string {
  return "autolink" in token && token.autolink ? token.href : decodeReferences(token.href);
}

/** Percent-encodes a destination, and leaves the escapes that it already has. */
export function encodeUrl(url: string): string {
  if (url.search(NEEDS_ENCODING) === -1) return url;
  const host = IPV6_HOST.exec(url)?.[0] ?? "";
  const encode = (text: string) => encodeURIComponent(text.replace(LONE_SURROGATE, "\ufffd"));
  return host + url.slice(host.length).replace(NEEDS_ENCODING, encode);
}
