// HCL Native Syntax Specification, "Lexical Elements".
import type { SundryErrorCode } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { tooDeep } from "../../value/depth.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";

const TOKEN =
  /([\p{IDS}_][\p{IDC}-]*)|(\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)|(<<-?[\p{IDS}_][\p{IDC}-]*\n)|\.\.\.|[=!<>]=|&&|\|\||=>|::|~\}|./suy;

export const isIdentifier = (text: string) => /^[\p{IDS}_][\p{IDC}-]*$/u.test(text);

/** Gives tokens one at a time. A template has none: its parser reads the text from `end`, and sets `end` past it. */
export class Scanner {
  readonly text: string;
  /** Empty at the end of the text. */
  token = "";
  kind: "name" | "number" | "heredoc" | "mark" = "mark";
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Where the last heredoc ended, before its line end. */
  heredocEnd = -1;
  isAfterNewline = false;
  /** Is given the end of each comment by its start, where a caller wants them. */
  comments: Map<number, number> | undefined;
  /** Within parentheses, square brackets and interpolations, a line end is white space. */
  ignoresNewlines = false;
  /** How many more levels of nesting are allowed. */
  levels: number;
  readonly #maxDepth: number;

  constructor(text: string, maxDepth: number, levels = maxDepth) {
    this.text = text;
    this.levels = levels;
    this.#maxDepth = maxDepth;
  }

  /** A scanner for text that was found in this one. */
  within(text: string): Scanner {
    return new Scanner(text, this.#maxDepth, this.levels - 1);
  }

  /** Moves on, and gives the token that it leaves. */
  next(): string {
    const { text, token } = this;
    let at = this.end;
    this.previousEnd = at;
    this.isAfterNewline = false;
    for (;;) {
      const character = text[at];
      if (character === " " || character === "\t" || character === "\n") {
        this.isAfterNewline ||= character === "\n";
        at++;
      } else if (character === "#" || (character === "/" && text[at + 1] === "/")) {
        const lineEnd = text.indexOf("\n", at);
        const commentEnd = lineEnd < 0 ? text.length : lineEnd;
        this.comments?.set(at, commentEnd);
        at = commentEnd;
      } else if (character === "/" && text[at + 1] === "*") {
        const commentEnd = text.indexOf("*/", at + 2);
        if (commentEnd < 0) throw this.error("a comment never closes", at);
        this.comments?.set(at, commentEnd + 2);
        at = commentEnd + 2;
      } else break;
    }
    TOKEN.lastIndex = at;
    const found = TOKEN.exec(text);
    this.token = found?.[0] ?? "";
    this.kind = found?.[1] ? "name" : found?.[2] ? "number" : found?.[3] ? "heredoc" : "mark";
    this.start = at;
    this.end = at + this.token.length;
    return token;
  }

  /** False when a line end has finished the expression before this token. */
  get continues(): boolean {
    return this.ignoresNewlines || !this.isAfterNewline;
  }

  take(token: string): boolean {
    if (this.token !== token || !this.continues) return false;
    this.next();
    return true;
  }

  expect(token: string): void {
    if (!this.take(token)) throw this.expected(`"${token}"`);
  }

  name(): string {
    if (this.kind !== "name" || !this.continues) throw this.expected("a name");
    return this.next();
  }

  /** Goes one level deeper. Gives what `leave` needs. */
  enter(ignoresNewlines: boolean): boolean {
    if (--this.levels < 0) throw tooDeep(this.#maxDepth, positionOf(this.text, this.start));
    const outer = this.ignoresNewlines;
    this.ignoresNewlines = ignoresNewlines;
    return outer;
  }

  leave(outer: boolean): void {
    this.levels++;
    this.ignoresNewlines = outer;
  }

  error(problem: string, offset = this.start, code?: SundryErrorCode): Error {
    return syntaxError("HCL", positionOf(this.text, offset), problem, { code });
  }

  expected(what: string): Error {
    if (this.token === "") return this.error(`the text ends where ${what} should be`);
    if (!this.continues) return this.error(`the line ends where ${what} should be`, this.previousEnd);
    return this.error(`expected ${what}, not ${this.kind === "mark" ? quote(this.token) : `a ${this.kind}`}`);
  }
}
