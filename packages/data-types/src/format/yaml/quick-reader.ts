// One direct pass over what nearly every real file is made of. It gives up at an anchor, a tag, a directive and any
// error, which the full reader then deals with.
import { hasListener } from "@sundry/core/internal";
import { withNumerals } from "../../value/numerals.js";
import type { ReaderSettings } from "./document-reader.js";
import { MappingBuilder, spellingOf } from "./mapping-builder.js";
import { coreValue, pyYamlValue } from "./plain-value.js";
import { isRetyped } from "./print-string.js";
import { COLON, giveUp, isBlank, NOT_QUICK, QuickScanner } from "./quick-scanner.js";

/** A longer key has to be marked with `?`. */
const MAX_KEY_LENGTH = 1000;

const isQuote = (code: number) => code === 0x22 || code === 0x27;

class QuickReader extends QuickScanner {
  readonly #size: number;
  readonly #settings: ReaderSettings;
  readonly #plainValue: (text: string) => unknown;
  /** Of the value that was read last, until it is taken. */
  #spelling: string | undefined;
  /** Whether the scalar that was read last had no quotes. */
  #isPlain = false;

  constructor(text: string, settings: ReaderSettings) {
    super(text.endsWith("\n") ? text : `${text}\n`);
    this.#size = text.length;
    this.#settings = settings;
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

  #typed(source: string): unknown {
    const value = this.#plainValue(source);
    this.#spelling = spellingOf(source, value);
    // A number in another spelling than JavaScript's may need a warning, with its line.
    const mayWarn = /^[bn]/.test(typeof value) && hasListener(this.#settings) && source !== String(value);
    return value === undefined || mayWarn ? giveUp() : value;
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

  /** Whether the key that was just read would be given quotes that it did not have. */
  #isBare(key: string, mapping: MappingBuilder): boolean {
    if (key === "<<" || mapping.has(key)) giveUp();
    return this.#isPlain && isRetyped(key);
  }

  #isAtDash(): boolean {
    return this.text.charCodeAt(this.at) === 0x2d && isBlank(this.text.charCodeAt(this.at + 1));
  }

  #deeper(depth: number): number {
    return depth < this.#settings.maxDepth ? depth + 1 : giveUp();
  }

  /** Gives the next character within brackets. Only the last bracket may stand in the column of its parent. */
  #flowSpace(parent: number, outerCloser?: string): string | undefined {
    if (this.takeLineEnd()) {
      const least = this.text[this.at] === outerCloser ? parent : parent + 1;
      if (this.indent < Math.max(least, 0) || (this.gap < 0 && this.indent <= parent)) giveUp();
    }
    return this.text[this.at];
  }

  #flow(parent: number, outerDepth: number, isOuter: boolean): unknown {
    const opener = this.text[this.at];
    if (opener !== "[" && opener !== "{") {
      const source = this.#scalar(parent, true);
      return this.#isPlain ? this.#typed(source) : source;
    }
    const depth = this.#deeper(outerDepth);
    const closer = opener === "[" ? "]" : "}";
    const outerCloser = isOuter ? closer : undefined;
    const mapping = opener === "{" && new MappingBuilder();
    const [items, spellings]: [unknown[], (string | undefined)[]] = [[], []];
    this.at++;
    while (this.#flowSpace(parent, outerCloser) !== closer) {
      if (mapping) {
        const key = this.#key(parent, true);
        const isBare = this.#isBare(key, mapping);
        this.#flowSpace(parent);
        mapping.add(key, isBare, this.#flow(parent, depth, false), this.#takeSpelling());
      } else {
        items.push(this.#flow(parent, depth, false));
        spellings.push(this.#takeSpelling());
      }
      const mark = this.#flowSpace(parent, outerCloser);
      if (mark === ",") this.at++;
      else if (mark !== closer) giveUp();
    }
    this.at++;
    return mapping ? mapping.finish() : withNumerals(items, spellings);
  }

  #sequence(column: number, depth: number): unknown[] {
    const [items, spellings]: [unknown[], (string | undefined)[]] = [[], []];
    do {
      this.at++;
      const isEmpty = this.takeLineEnd() && this.indent <= column;
      items.push(isEmpty ? null : this.#node(column, depth, true));
      spellings.push(this.#takeSpelling());
    } while (this.indent === column && this.#isAtDash());
    return this.indent > column ? giveUp() : withNumerals(items, spellings);
  }

  #mapping(firstKey: string, column: number, depth: number): Record<string, unknown> {
    const mapping = new MappingBuilder();
    for (let key = firstKey; ; key = this.#key(column, false)) {
      const isBare = this.#isBare(key, mapping);
      let value: unknown = null;
      if (!this.takeLineEnd()) value = this.#node(column, depth, false);
      else if (this.indent > column) value = this.#node(column, depth, true);
      else if (this.indent === column && this.#isAtDash())
        value = this.#sequence(column, this.#deeper(depth));
      mapping.add(key, isBare, value, this.#takeSpelling());
      if (this.indent !== column) return this.indent > column ? giveUp() : mapping.finish();
    }
  }

  /** Reads any value, and goes on to the next content. `mayNest` tells that a block collection may start here. */
  #node(parent: number, depth: number, mayNest: boolean): unknown {
    const { at: start } = this;
    const code = this.text.charCodeAt(start);
    const column = start - this.lineStart;
    if (mayNest && this.#isAtDash()) return this.#sequence(column, this.#deeper(depth));
    // After a comment line, the library takes the indentation of a scalar or bracket by rules of its own.
    const followsComment = this.gap < 0 && column === this.indent && parent >= 0;
    if (code === 0x7c || code === 0x3e)
      return followsComment ? giveUp() : this.blockScalar(parent, this.#size);
    if (code === 0x5b || code === 0x7b) {
      const value = this.#flow(parent, depth, true);
      return this.takeLineEnd() ? value : giveUp();
    }
    let source = this.#scalar(parent, false);
    if (this.#takeColon(start, false))
      return mayNest ? this.#mapping(source, column, this.#deeper(depth)) : giveUp();
    if (followsComment || !this.takeLineEnd()) giveUp();
    if (!this.#isPlain) return source;
    while (this.indent > parent) {
      if (this.gap < 0 || parent < 0) giveUp();
      source += ("\n".repeat(this.gap) || " ") + this.plainLine(false);
      if (!this.takeLineEnd()) giveUp();
    }
    return this.#typed(source);
  }

  documents(isSingle: boolean): unknown[] {
    const documents: unknown[] = [];
    this.nextLine();
    while (this.at < this.text.length) {
      if (this.indent < 0) {
        this.at += 3;
        if (!this.takeLineEnd()) giveUp();
      }
      const isEmpty = this.indent < 0;
      if (isSingle && documents.length > 0 && !isEmpty) giveUp();
      documents.push(isEmpty ? null : this.#node(-1, 0, true));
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
