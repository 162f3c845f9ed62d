import type { Attributes, TokenHandler } from "./tokenize-html.js";

/** A step between the tokenizer and its handler. It passes on every token that a subclass does not deal with. */
export class TokenFilter implements TokenHandler {
  protected readonly next: TokenHandler;

  constructor(next: TokenHandler) {
    this.next = next;
  }

  startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    this.next.startTag(name, attributes, isSelfClosing);
  }

  endTag(name: string): void {
    this.next.endTag(name);
  }

  text(text: string): void {
    this.next.text(text);
  }

  finish(): void {
    this.next.finish();
  }

  isInForeignContent(): boolean {
    return this.next.isInForeignContent();
  }
}
