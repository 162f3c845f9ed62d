// Emphasis follows "Emphasis and strong emphasis" and "process emphasis" in CommonMark 0.31.2, and
// strikethrough follows section 6.5 of GFM 0.29.
import type { Token, Tokens } from "marked";

const WHITESPACE = /^[\t\n\f\r\p{Zs}]?$/u;
const PUNCTUATION = /[\p{P}\p{S}]/u;
export const CJK = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u3000-\u303f\u30fb\u30fc\uff00-\uffef]/u;

/** A run of `*`, `_` or `~` that can open a span, close one, or both. */
export interface DelimiterRun {
  readonly marker: string;
  readonly start: number;
  readonly end: number;
  readonly canOpen: boolean;
  readonly canClose: boolean;
}

interface Opener {
  readonly run: DelimiterRun;
  /** The markers that are not used up. They stay in the output when nothing closes them. */
  readonly token: Tokens.Text;
  readonly tokenIndex: number;
  /** The end of those markers in the source. */
  end: number;
}

export function textToken(text: string): Tokens.Text {
  return { type: "text", raw: text, text, escaped: false };
}

function characterAt(source: string, index: number): string {
  const code = source.codePointAt(index);
  return code === undefined ? "" : String.fromCodePoint(code);
}

/**
 * Reads the run of markers at `start`. With `skipTildes`, `a**~~b~~**c` is judged as `a**b**c` is. With `cjk`, a
 * character of a script that has no spaces parts words as punctuation does.
 */
export function readDelimiterRun(
  source: string,
  start: number,
  skipTildes: boolean,
  cjk: boolean,
): DelimiterRun {
  const marker = source[start]!;
  let end = start + 1;
  while (source[end] === marker) end++;
  let left = start - 1;
  let right = end;
  while (skipTildes && source[left] === "~") left--;
  while (skipTildes && source[right] === "~") right++;
  const before = characterAt(source, (source.codePointAt(left - 1) ?? 0) > 0xffff ? left - 1 : left);
  const after = characterAt(source, right);

  const spaceBefore = WHITESPACE.test(before);
  const spaceAfter = WHITESPACE.test(after);
  const punctuationBefore = PUNCTUATION.test(before);
  const punctuationAfter = PUNCTUATION.test(after);
  const usable = marker !== "~" || end - start <= 2;
  const isBesideCjk = cjk && CJK.test(before + after);
  const leftFlanking =
    usable && !spaceAfter && (!punctuationAfter || isBesideCjk || spaceBefore || punctuationBefore);
  const rightFlanking =
    usable && !spaceBefore && (!punctuationBefore || isBesideCjk || spaceAfter || punctuationAfter);
  const canOpen = leftFlanking && (marker !== "_" || !rightFlanking || punctuationBefore);
  const canClose = rightFlanking && (marker !== "_" || !leftFlanking || punctuationAfter);
  return { marker, start, end, canOpen, canClose };
}

function canPair(opener: DelimiterRun, closer: DelimiterRun): boolean {
  if (opener.marker !== closer.marker) return false;
  const opening = opener.end - opener.start;
  const closing = closer.end - closer.start;
  if (closer.marker === "~") return opening === closing;
  return !(opener.canClose || closer.canOpen) || (opening + closing) % 3 !== 0 || closing % 3 === 0;
}

/** Pairs the delimiter runs of one stretch of inline text, wrapping the tokens between them as it goes. */
export class EmphasisMatcher {
  readonly #source: string;
  readonly #tokens: Token[];
  readonly #openers: Opener[] = [];
  /** For each kind of closer, the position up to which no opener suits it. This keeps the search linear. */
  #searched: Map<string, number> | undefined;

  constructor(source: string, tokens: Token[]) {
    this.#source = source;
    this.#tokens = tokens;
  }

  isOpen(): boolean {
    return this.#openers.length > 0;
  }

  /** The marker of the innermost span that is open. */
  get marker(): string | undefined {
    return this.#openers.at(-1)?.run.marker;
  }

  add(run: DelimiterRun): void {
    let start = run.start;
    while (run.canClose && start < run.end) {
      const opener = this.#findOpener(run);
      if (!opener) break;
      start += this.#wrap(opener, start, run.end);
    }
    if (start === run.end) return;
    const token = textToken(this.#source.slice(start, run.end));
    if (run.canOpen) this.#openers.push({ run, token, tokenIndex: this.#tokens.length, end: run.end });
    this.#tokens.push(token);
  }

  /** Finds the nearest opener for `closer`, and gives up on those after it. */
  #findOpener(closer: DelimiterRun): Opener | undefined {
    const openers = this.#openers;
    const last = openers.at(-1);
    if (!last || canPair(last.run, closer)) return last;
    const kind = `${closer.marker}${closer.canOpen}${(closer.end - closer.start) % 3}`;
    this.#searched ??= new Map();
    const floor = this.#searched.get(kind) ?? 0;
    for (let index = openers.length - 2; index >= 0 && openers[index]!.run.start >= floor; index--) {
      if (!canPair(openers[index]!.run, closer)) continue;
      openers.length = index + 1;
      return openers[index];
    }
    this.#searched.set(kind, closer.start);
    return undefined;
  }

  /** Makes a span of the tokens after `opener`, and gives the number of markers that it takes on each side. */
  #wrap(opener: Opener, start: number, end: number): number {
    const { token } = opener;
    const width = Math.min(2, token.raw.length, end - start);
    const span = {
      type: opener.run.marker === "~" ? "del" : width === 2 ? "strong" : "em",
      raw: this.#source.slice(opener.end - width, start + width),
      text: this.#source.slice(opener.end, start),
      tokens: this.#tokens.splice(opener.tokenIndex + 1),
    };
    opener.end -= width;
    token.raw = token.text = token.raw.slice(width);
    if (token.raw === "") {
      this.#openers.pop();
      this.#tokens.pop();
    }
    this.#tokens.push(span);
    return width;
  }
}
