// One direct pass over what nearly every real file is made of. It gives up at a rare form, such as a directive or a `?`
// key, and at whatever is an error or needs a warning. The full reader then starts again.
import { hasListener } from "@sundry/core/internal";
import { twoSpellings, withNumerals } from "../../value/numerals.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import type { ReaderSettings } from "./document-reader.js";
import { MappingBuilder, spellingOf } from "./mapping-builder.js";
import { coreValue, pyYamlValue } from "./plain-value.js";
import { isRetyped } from "./print-string.js";
import { QuickAnchors } from "./quick-anchors.js";
import { COLON, giveUp, isBlank, NOT_QUICK, QuickScanner } from "./quick-scanner.js";
import { taggedValue } from "./scalar-value.js";
import { scalarWarning } from "./scalar-warning.js";
import { STANDARD } from "./standard-tags.js";

/** A longer key has to be marked with `?`. */
const MAX_KEY_LENGTH = 1000;

const ANCHOR = 0x26;
const ALIAS = 0x2a;
const TAG = 0x21;

/** Where a node stands. A key's value may be a sequence in the key's own column. */
type Place = "value" | "item" | "flow";

const isOpener = (code: number) => code === 0x5b || code === 0x7b;
const isQuote = (code: number) => code === 0x22 || code === 0x27;

class QuickReader extends QuickScanner {
  readonly #size: number;
  readonly #settings: ReaderSettings;
  readonly #plainValue: (text: string) => unknown;
  readonly #anchors: QuickAnchors;
  readonly #hasListener: boolean;
  /** Of the value that was read last, until it is taken. */
  #spelling: string | undefined;
  /** Whether the scalar that was read last had no quotes. */
  #isPlain = false;

  constructor(text: string, settings: ReaderSettings) {
    super(text.endsWith("\n") ? text : `${text}\n`);
    this.#size = text.length;
    this.#settings = settings;
    this.#anchors = new QuickAnchors(settings);
    this.#hasListener = hasListener(settings);
    this.#plainValue = settings.version === "1.1" ? pyYamlValue : coreValue;
  }

  #takeSpelling(): string | undefined {
    const spelling = this.#spelling;
    this.#spelling = undefined;
    return spelling;
  }

  #scalar(parent: number, isInFlow: boolean): string {
    this.#isPlain = !isQuote(this.text.charCodeAt(this.at));
    return this.#isPlain ? this.plain(isInFlow) : this.quoted(parent);
  }

  /** The value of a scalar, or its text where `isText` says that quotes or a tag decide its type. */
  #scalarValue(source: string, isText: boolean): unknown {
    this.#anchors.countScalar(source);
    if (isText) return source;
    const value = this.#plainValue(source);
    this.#spelling = spellingOf(source, value);
    const warns = this.#hasListener && scalarWarning(source, value, this.#settings.version !== undefined);
    return value === undefined || warns ? giveUp() : value;
  }

  #list(items: unknown[], spellings: readonly (string | undefined)[]): unknown[] {
    withNumerals(items, spellings);
    return this.#hasListener && twoSpellings(items) ? giveUp() : items;
  }

  #alias(depth: number): unknown {
    const { value, spelling } = this.#anchors.copy(this.name(), depth);
    this.#spelling = spelling;
    return value;
  }

  /** Applies a tag to a collection, or to the text of a scalar. */
  #tagged(tag: string, content: unknown): unknown {
    if (typeof content !== "string") {
      const isDefault = tag === "!" || tag === STANDARD + (Array.isArray(content) ? "seq" : "map");
      return isDefault ? content : new YamlTagged(tag, content);
    }
    const value = taggedValue(tag, content, this.#settings.version);
    return value === undefined ? giveUp() : value;
  }

  /** Reads a node that starts with an anchor, a tag or both. */
  #withProperties(parent: number, depth: number, place: Place): unknown {
    let name: string | undefined;
    let tag: string | undefined;
    let isOnNewLine = false;
    let code = this.text.charCodeAt(this.at);
    while (code === ANCHOR || code === TAG) {
      if (this.#followsComment(parent)) giveUp();
      if (code === ANCHOR) name = name ? giveUp() : this.name();
      else tag = tag ? giveUp() : this.tag();
      if (!isBlank(this.text.charCodeAt(this.at))) giveUp();
      if (place === "flow") this.#flowSpace(parent);
      else isOnNewLine = this.takeLineEnd();
      if (isOnNewLine && this.indent <= parent) break;
      code = this.text.charCodeAt(this.at);
      if (code === ALIAS) giveUp();
    }
    const closeAnchor = name && this.#anchors.open(name, depth);
    const isTagged = tag !== undefined;
    let value: unknown;
    if (place === "flow") value = this.#flow(parent, depth, false, isTagged);
    else if (isOnNewLine) value = this.#below(parent, depth, place, isTagged);
    else value = this.#node(parent, depth, place, false, isTagged);
    if (tag) value = this.#tagged(tag, value);
    if (closeAnchor) closeAnchor(value, this.#spelling);
    return value;
  }

  /** Takes the colon after the scalar that began at `start`, if there is one. */
  #takeColon(start: number, isInFlow: boolean): boolean {
    if (this.skipSpaces() !== COLON) return false;
    const isOneLine = this.#isPlain || !this.text.slice(start, this.at).includes("\n");
    if (!isOneLine || this.at - start > MAX_KEY_LENGTH) giveUp();
    return isBlank(this.text.charCodeAt(++this.at)) || (isInFlow && !this.#isPlain) || giveUp();
  }

  #key(parent: number, isInFlow: boolean): string {
    const start = this.at;
    const key = this.#scalar(parent, isInFlow);
    return this.#takeColon(start, isInFlow) ? key : giveUp();
  }

  /** Reads the value of the key that was just read, and adds both. */
  #pair(mapping: MappingBuilder, key: string, parent: number, depth: number, isInFlow: boolean): void {
    const isMerge = this.#isPlain && key === "<<";
    const isBare = this.#isPlain && isRetyped(key);
    this.#anchors.countScalar(key);
    let value: unknown;
    if (isInFlow) {
      this.#flowSpace(parent);
      value = this.#flow(parent, depth, false, false);
    } else if (this.takeLineEnd()) value = this.#below(parent, depth, "value", false);
    else value = this.#node(parent, depth, "value", false, false);
    const spelling = this.#takeSpelling();
    if (!(isMerge ? mapping.merge(value) : mapping.claim(key))) giveUp();
    if (!isMerge) mapping.add(key, isBare, value, spelling);
  }

  /** After a comment line that is not indented past the parent, the library indents a scalar by rules of its own. */
  #followsComment(parent: number): boolean {
    return this.commentColumn <= parent && this.at - this.lineStart === this.indent;
  }

  #isAtDash(): boolean {
    return this.text.charCodeAt(this.at) === 0x2d && isBlank(this.text.charCodeAt(this.at + 1));
  }

  /** Gives the next character within brackets. Only the last bracket may stand in the column of its parent. */
  #flowSpace(parent: number, outerCloser?: string): string | undefined {
    if (this.takeLineEnd()) {
      const least = this.text[this.at] === outerCloser ? parent : parent + 1;
      if (this.indent < Math.max(least, 0) || (this.gap < 0 && this.indent <= parent)) giveUp();
    }
    return this.text[this.at];
  }

  #flow(parent: number, outerDepth: number, isOuter: boolean, isTagged: boolean): unknown {
    const opener = this.text[this.at];
    if (opener === "*") return this.#alias(outerDepth);
    if (opener === "&" || opener === "!") return this.#withProperties(parent, outerDepth, "flow");
    if (opener !== "[" && opener !== "{")
      return this.#scalarValue(this.#scalar(parent, true), isTagged || !this.#isPlain);
    const depth = this.#anchors.countCollection(outerDepth);
    const closer = opener === "[" ? "]" : "}";
    const outerCloser = isOuter ? closer : undefined;
    const mapping = opener === "{" && new MappingBuilder();
    const [items, spellings]: [unknown[], (string | undefined)[]] = [[], []];
    this.at++;
    while (this.#flowSpace(parent, outerCloser) !== closer) {
      if (mapping) this.#pair(mapping, this.#key(parent, true), parent, depth, true);
      else {
        items.push(this.#flowItem(parent, depth));
        spellings.push(this.#takeSpelling());
      }
      const mark = this.#flowSpace(parent, outerCloser);
      if (mark === ",") this.at++;
      else if (mark !== closer) giveUp();
    }
    this.at++;
    return mapping ? mapping.finish() : this.#list(items, spellings);
  }

  /** An item in square brackets, where `a: b` is a mapping with one key. */
  #flowItem(parent: number, depth: number): unknown {
    const { at: start } = this;
    const code = this.text.charCodeAt(start);
    if (isOpener(code) || code === ALIAS || code === ANCHOR || code === TAG)
      return this.#flow(parent, depth, false, false);
    const source = this.#scalar(parent, true);
    if (!this.#takeColon(start, true)) return this.#scalarValue(source, !this.#isPlain);
    const mapping = new MappingBuilder();
    this.#pair(mapping, source, parent, this.#anchors.countCollection(depth), true);
    return mapping.finish();
  }

  #sequence(column: number, outerDepth: number): unknown[] {
    const depth = this.#anchors.countCollection(outerDepth);
    const [items, spellings]: [unknown[], (string | undefined)[]] = [[], []];
    do {
      this.at++;
      items.push(
        this.takeLineEnd()
          ? this.#below(column, depth, "item", false)
          : this.#node(column, depth, "item", true, false),
      );
      spellings.push(this.#takeSpelling());
    } while (this.indent === column && this.#isAtDash());
    return this.indent > column ? giveUp() : this.#list(items, spellings);
  }

  #mapping(firstKey: string, column: number, outerDepth: number): Record<string, unknown> {
    const depth = this.#anchors.countCollection(outerDepth);
    const mapping = new MappingBuilder();
    for (let key = firstKey; ; key = this.#key(column, false)) {
      this.#pair(mapping, key, column, depth, false);
      if (this.indent !== column) return this.indent > column ? giveUp() : mapping.finish();
    }
  }

  /** Reads the node that starts on the line just reached. If the line belongs to an outer node, this one is empty. */
  #below(parent: number, depth: number, place: Place, isTagged: boolean): unknown {
    if (this.indent > parent) return this.#node(parent, depth, place, true, isTagged);
    if (place === "value" && this.indent === parent && this.#isAtDash()) return this.#sequence(parent, depth);
    return this.#scalarValue("", isTagged);
  }

  /**
   * Reads any value, and goes on to the next content. `mayNest` tells that a block collection may start here. With
   * `isTagged`, a scalar is returned as its text.
   */
  #node(parent: number, depth: number, place: Place, mayNest: boolean, isTagged: boolean): unknown {
    const { at: start } = this;
    const code = this.text.charCodeAt(start);
    const column = start - this.lineStart;
    if (mayNest && this.#isAtDash()) return this.#sequence(column, depth);
    if (code === ANCHOR || code === TAG) return this.#withProperties(parent, depth, place);
    const followsComment = this.#followsComment(parent);
    if (code === 0x7c || code === 0x3e)
      return followsComment ? giveUp() : this.#scalarValue(this.blockScalar(parent, this.#size), true);
    if (isOpener(code) || code === ALIAS) {
      const value = this.#flow(parent, depth, true, isTagged);
      return this.takeLineEnd() ? value : giveUp();
    }
    let source = this.#scalar(parent, false);
    if (this.#takeColon(start, false)) return mayNest ? this.#mapping(source, column, depth) : giveUp();
    if (followsComment || !this.takeLineEnd()) giveUp();
    if (!this.#isPlain) return this.#scalarValue(source, true);
    while (this.indent > parent) {
      if (this.gap < 0 || parent < 0) giveUp();
      source += ("\n".repeat(this.gap) || " ") + this.plainLine(false);
      if (!this.takeLineEnd()) giveUp();
    }
    return this.#scalarValue(source, isTagged);
  }

  documents(isSingle: boolean): unknown[] {
    const documents: unknown[] = [];
    this.nextLine();
    while (this.at < this.text.length) {
      const hasMarker = this.indent < 0;
      if (hasMarker) this.at += 3;
      const isOnNewLine = !hasMarker || this.takeLineEnd();
      const isEmpty = isOnNewLine && this.indent < 0;
      if (isSingle && documents.length > 0 && !isEmpty) giveUp();
      this.#anchors.startDocument();
      documents.push(isEmpty ? null : this.#node(-1, 0, "item", isOnNewLine, false));
      this.#takeSpelling();
      if (this.indent >= 0) giveUp();
    }
    return documents;
  }
}

/** The documents of a text whose line ends are LF, or `undefined` where the full reader has to say. */
export function readQuickly(
  text: string,
  settings: ReaderSettings,
  isSingle: boolean,
): unknown[] | undefined {
  if (/[\0-\x08\x0b-\x1f\ufeff]/.test(text) || (hasListener(settings) && text.includes("\u00a0")))
    return undefined;
  try {
    return new QuickReader(text, settings).documents(isSingle);
  } catch (thrown) {
    if (thrown === NOT_QUICK) return undefined;
    throw thrown;
  }
}
