// Most tags are plain, as `<a href="x">` is. Those are read here, which is quick because no name is cut out twice and no
// value is stepped through. htmlparser2 reads all else: comments, scripts, and any tag that is written oddly.
import { isSpace } from "./collapse-spaces.js";
import { libraryReader } from "./library-reader.js";
import type { TokenListener } from "./token-listener.js";

const [QUOTE, APOSTROPHE, SLASH, OPEN, EQUALS, CLOSE] = [0x22, 0x27, 0x2f, 0x3c, 0x3d, 0x3e];
const LOWER_CASE_BIT = 0x20;
const NOT_PLAIN = -1;

/** The content of these is not HTML. */
const RAW_ELEMENT = /^(?:iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)$/;

interface Name {
  readonly written: string;
  readonly lower: string;
  readonly isRaw: boolean;
}

/** The names that were read last, by their hash. */
const recentNames: (Name | undefined)[] = [];
const HASH_MASK = 1023;
const MAX_NAME_LENGTH = 64;

const isLetter = (code: number) => (code | LOWER_CASE_BIT) >= 0x61 && (code | LOWER_CASE_BIT) <= 0x7a;
/** Letters, digits, `-`, `:` and `_`. */
const isInName = (code: number) =>
  isLetter(code) || (code >= 0x30 && code <= 0x3a) || code === 0x2d || code === 0x5f;

/** Whether `name` stands at `start`. For a few characters, this is quicker than a call of `startsWith`. */
function standsAt(html: string, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++)
    if (html.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
  return true;
}

/** The name that starts with a letter at `start`, if there is one. */
function nameAt(html: string, start: number): Name | undefined {
  if (!isLetter(html.charCodeAt(start))) return undefined;
  let hash = 0;
  let end = start;
  for (let code = html.charCodeAt(end); isInName(code); code = html.charCodeAt(++end))
    hash = (hash * 37 + code) & HASH_MASK;
  const known = recentNames[hash];
  if (known?.written.length === end - start && standsAt(html, start, known.written)) return known;
  if (end - start > MAX_NAME_LENGTH) return undefined;
  // An engine keeps one copy of each key, which it compares by address, and which holds on to no page.
  const asKey = (text: string) => Object.keys({ [text]: 0 })[0]!;
  const written = asKey(html.slice(start, end));
  const lower = asKey(written.toLowerCase());
  recentNames[hash] = { written, lower, isRaw: RAW_ELEMENT.test(lower) };
  return recentNames[hash];
}

/** Reads the attributes and the end of a start tag. Returns the position after the tag. */
function readAttributes(html: string, start: number, listener: TokenListener): number {
  for (let at = start; ; ) {
    const spacesStart = at;
    while (isSpace(html.charCodeAt(at))) at++;
    const isSelfClosing = html.charCodeAt(at) === SLASH;
    if (html.charCodeAt(isSelfClosing ? at + 1 : at) === CLOSE) {
      listener.finishTag(isSelfClosing);
      return at + (isSelfClosing ? 2 : 1);
    }
    const name = at > spacesStart ? nameAt(html, at) : undefined;
    if (!name) return NOT_PLAIN;
    at += name.written.length;
    if (html.charCodeAt(at) !== EQUALS) {
      listener.attribute(name.lower, at, at);
      continue;
    }
    const first = html.charCodeAt(++at);
    const isQuoted = first === QUOTE || first === APOSTROPHE;
    let end = isQuoted ? html.indexOf(first === QUOTE ? '"' : "'", at + 1) : at;
    if (!isQuoted)
      while (end < html.length && html.charCodeAt(end) !== CLOSE && !isSpace(html.charCodeAt(end))) end++;
    if (end <= at) return NOT_PLAIN;
    listener.attribute(name.lower, isQuoted ? at + 1 : at, end);
    at = isQuoted ? end + 1 : end;
  }
}

/** Reads the tag whose `<` is at `start`. Returns the position after it. */
function readPlainTag(html: string, start: number, listener: TokenListener): number {
  const isEnd = html.charCodeAt(start + 1) === SLASH;
  const nameStart = start + (isEnd ? 2 : 1);
  const name = nameAt(html, nameStart);
  if (!name || name.isRaw) return NOT_PLAIN;
  const end = nameStart + name.written.length;
  if (!isEnd) {
    listener.startTag(name.lower);
    return readAttributes(html, end, listener);
  }
  if (html.charCodeAt(end) !== CLOSE) return NOT_PLAIN;
  listener.endTag(name.lower);
  return end + 1;
}

export function scanTokens(html: string, listener: TokenListener): void {
  const readByLibrary = libraryReader(html, listener);
  for (let at = 0; at < html.length; ) {
    const found = html.charCodeAt(at) === OPEN ? at : html.indexOf("<", at);
    const start = found < 0 ? html.length : found;
    if (start > at) listener.text(at, start);
    if (found < 0) return;
    at = readPlainTag(html, start, listener);
    if (at === NOT_PLAIN) at = readByLibrary(start);
  }
}
