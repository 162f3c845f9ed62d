// YAML 1.2, chapters 6 to 8, as far as everyday files go. It works on character codes, and makes no tokens.
import { CST } from "yaml";
import { STANDARD } from "./standard-tags.js";

const NEWLINE = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
export const COLON = 0x3a;
const TAB = 0x09;

/** A column past any other. It is a small integer, unlike `Infinity`, which keeps its field fast. */
const NO_COMMENT = 2 ** 30 - 1;

/** Thrown at whatever is left to the full reader. It is no `Error`, which would record a stack. */
export const NOT_QUICK = /* @__PURE__ */ Symbol();

export function giveUp(): never {
  throw NOT_QUICK;
}

export const isBlank = (code: number) => code === SPACE || code === NEWLINE;

/** `,`, `[`, `]`, `{` or `}`. */
const isFlowMark = (code: number) => code === 0x2c || (code | 0x20) === 0x7b || (code | 0x20) === 0x7d;

const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
/** An anchor or an alias, with its `&` or `*`. */
const NAME = /[&*][^\s,[\]{}]+/y;
/** A local or standard tag with no escapes. */
const TAG = /!(?:!?[\w#;/?:@&=+$.~*'()-]+)?/y;
const BLOCK_HEADER = /([|>](?:[-+]?([1-9])?|([1-9])[-+]))(?: +#[^\n]*| *)\n/y;

const resolve = (token: CST.FlowScalar | CST.BlockScalar) => CST.resolveAsScalar(token, true, giveUp).value;

/** Reads lines and scalars of a text that ends with a line end. A `parent` is the column of the enclosing collection. */
export class QuickScanner {
  readonly text: string;
  at = 0;
  lineStart = 0;
  /** The column of the current line's content, or -1 at a `---` and at the end. */
  indent = 0;
  /** How many blank lines came just before it, or -1 if a comment did. */
  gap = 0;
  /** The least column of the comment lines just before it. */
  commentColumn = NO_COMMENT;

  constructor(text: string) {
    this.text = text;
  }

  /** Gives the code of the first character that is no space. */
  skipSpaces(): number {
    let code = this.text.charCodeAt(this.at);
    while (code === SPACE) code = this.text.charCodeAt(++this.at);
    return code;
  }

  /** From the start of a line, goes to the next content. */
  nextLine(): void {
    const { text } = this;
    this.commentColumn = NO_COMMENT;
    for (let gap = 0; this.at < text.length; gap++) {
      this.lineStart = this.at;
      const code = this.skipSpaces();
      if (code === NEWLINE) this.at++;
      else if (code === HASH) {
        this.commentColumn = Math.min(this.commentColumn, this.at - this.lineStart);
        this.at = text.indexOf("\n", this.at) + 1;
      } else {
        this.gap = this.commentColumn === NO_COMMENT ? gap : -1;
        this.indent = this.at - this.lineStart;
        if (this.indent > 0) return;
        if (code === 0x2e && text.startsWith("...", this.at)) giveUp();
        if (code === 0x2d && text.startsWith("---", this.at))
          this.indent = isBlank(text.charCodeAt(this.at + 3)) ? -1 : giveUp();
        return;
      }
    }
    this.indent = -1;
  }

  /** Goes on to the next content if only spaces and a comment are left of this line. */
  takeLineEnd(): boolean {
    const code = this.skipSpaces();
    const isComment = code === HASH && this.text.charCodeAt(this.at - 1) === SPACE;
    if (code !== NEWLINE && !isComment) return false;
    this.at = (isComment ? this.text.indexOf("\n", this.at) : this.at) + 1;
    this.nextLine();
    if (isComment) this.gap = -1;
    return true;
  }

  #take(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    this.at = pattern.test(this.text) ? pattern.lastIndex : giveUp();
    return this.text.slice(start, this.at);
  }

  /** The name of an anchor or an alias. */
  name(): string {
    return this.#take(NAME).slice(1);
  }

  /** A tag, with `!!` written out. */
  tag(): string {
    const tag = this.#take(TAG);
    return tag[1] === "!" ? STANDARD + tag.slice(2) : tag;
  }

  /** One line of a plain scalar. It stops before the spaces that follow. */
  plainLine(isInFlow: boolean): string {
    const { text, at: start } = this;
    let end = start;
    for (let at = start; ; at++) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) {
        if (code === TAB) giveUp();
        if (code === NEWLINE || text.charCodeAt(at + 1) === HASH) break;
        continue;
      }
      if (code === COLON) {
        const next = text.charCodeAt(at + 1);
        if (next <= SPACE || (isInFlow && isFlowMark(next))) break;
      } else if (isInFlow && isFlowMark(code)) break;
      end = at + 1;
    }
    this.at = end;
    return end > start ? text.slice(start, end) : giveUp();
  }

  plain(isInFlow: boolean): string {
    const code = this.text.charCodeAt(this.at);
    // Most start with a letter or digit.
    if (code < 0x30 || (code > 0x39 && (code | 0x20) < 0x61) || (code | 0x20) > 0x7a) {
      const start = this.text.slice(this.at, this.at + 2);
      if (/^(?:[,[\]{}#&*!|>%@`]|[-?:][\s,[\]{}])/.test(start)) giveUp();
    }
    return this.plainLine(isInFlow);
  }

  quoted(parent: number): string {
    const isSingle = this.text[this.at] === "'";
    const pattern = isSingle ? SINGLE_QUOTED : DOUBLE_QUOTED;
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) giveUp();
    const inside = this.text.slice(this.at + 1, pattern.lastIndex - 1);
    const start = this.at;
    this.at = pattern.lastIndex;
    if (inside.includes("\n")) {
      for (const [, spaces] of inside.matchAll(/\n( *)(?![ \n])/g))
        if (spaces!.length <= Math.max(parent, 0)) giveUp();
    } else if (isSingle) return inside.replaceAll("''", "'");
    else if (!inside.includes("\\")) return inside;
    const type = isSingle ? "single-quoted-scalar" : "double-quoted-scalar";
    return resolve({ type, source: this.text.slice(start, this.at), offset: 0, indent: 0 });
  }

  /** Reads a literal or folded scalar, and goes on to the next content. `size` is the text's own length. */
  blockScalar(parent: number, size: number): string {
    const { text } = this;
    BLOCK_HEADER.lastIndex = this.at;
    const match = (parent >= 0 && BLOCK_HEADER.exec(text)) || giveUp();
    const header = match[1]!;
    const indicator = match[2] ?? match[3];
    const start = BLOCK_HEADER.lastIndex;
    let indent = indicator ? parent + Number(indicator) : 0;
    let [value, breaks, widestBlank] = ["", "", 0];
    let line = start;
    while (line < text.length) {
      this.at = line;
      const code = this.skipSpaces();
      const column = this.at - line;
      const next = text.indexOf("\n", this.at) + 1;
      if (code === NEWLINE && (indent === 0 || column <= indent)) {
        breaks += "\n";
        widestBlank = Math.max(widestBlank, column);
      } else {
        // The library measures a line of spaces against the first line, even where the header gives the indentation.
        if (code === NEWLINE && indicator) giveUp();
        if (column <= parent || column < indent) break;
        indent ||= code === TAB || widestBlank > column ? giveUp() : column;
        value += breaks + text.slice(line + indent, next - 1);
        breaks = "\n";
      }
      line = next;
    }
    this.at = line;
    this.nextLine();
    if (value === "") return header.includes("+") || widestBlank > 0 ? giveUp() : "";
    if (header === "|" || header === "|-") return header === "|" ? `${value}\n` : value;
    const props = [{ type: "block-scalar-header", source: header, offset: 0, indent: 0 } as const];
    const source = text.slice(start, Math.min(line, size));
    return resolve({ type: "block-scalar", props, source, offset: 0, indent: parent });
  }
}
