/** Hears the pieces of HTML as they are written. Names are in lower case. */
export interface TokenListener {
  text(start: number, end: number): void;
  /** Starts a tag afresh. Its attributes and `finishTag` follow, unless the tag is read again from its start. */
  startTag(name: string): void;
  attribute(name: string, start: number, end: number): void;
  finishTag(isSelfClosing: boolean): void;
  endTag(name: string): void;
  isInForeignContent(): boolean;
}
