// Word writes each item of a list as a paragraph, with its level in a style and its marker as text.
import { parseStyle } from "./inline-style.js";
import { TokenFilter } from "./token-filter.js";
import type { Attributes } from "./tokenize-html.js";

const listStyleOf = ({ style }: Attributes) =>
  (style?.includes("mso-list") && parseStyle(style).declarations["mso-list"]) || "";

const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

/** The attributes of the `ol` that starts with this marker, or `undefined` for a bullet. */
function numbering(marker: string): Attributes | undefined {
  const [, outer, digits, letters] =
    /^[([]?(?:((?:\d+\.)*)(\d+)[.)\]]?|([a-z]{1,4})[.)\]])$/i.exec(marker) ?? [];
  // A `type` tells that Markdown's numbers will not be the same.
  if (!letters) return digits ? { start: digits, type: outer ? "a" : undefined } : undefined;
  const lower = letters.toLowerCase();
  return { type: "a", start: String(ROMAN.indexOf(lower) + 1 || lower.charCodeAt(0) - 0x60) };
}

/** An item whose marker has not ended yet. */
interface Waiting {
  readonly id: string;
  readonly level: number;
  readonly attributes: Attributes;
  readonly tokens: (() => void)[];
  marker: string;
  /** How many `span`s of the marker are open. */
  depth: number;
}

export class WordListFilter extends TokenFilter {
  readonly #lists: { readonly id: string; readonly level: number; readonly name: string }[] = [];
  #waiting: Waiting | undefined;
  #isInItem = false;

  #closeLists(from: number): void {
    while ((this.#lists.at(-1)?.level ?? -1) >= from) this.next.endTag(this.#lists.pop()!.name);
  }

  #startItem(): void {
    if (!this.#waiting) return;
    const { id, level, attributes, tokens, marker } = this.#waiting;
    this.#waiting = undefined;
    const numbers = numbering(marker.trim());
    const name = numbers ? "ol" : "ul";
    this.#closeLists(level + 1);
    const last = this.#lists.at(-1);
    if (last?.name !== name || (numbers?.start === "1" && last.id !== id)) this.#closeLists(level);
    if (this.#lists.at(-1)?.level !== level) {
      this.#lists.push({ id, level, name });
      this.next.startTag(name, numbers ?? {}, false);
    }
    this.next.startTag("li", attributes, false);
    for (const token of tokens) token();
    // A label such as `Article 4` is more than a marker.
    if (!numbers && /\d|\p{L}.|\p{Lo}/u.test(marker.trim())) this.next.text(`${marker.trim()} `);
  }

  override startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    const style = listStyleOf(attributes);
    if (name === "p") {
      this.#startItem();
      const [, id, level] = /^(l\d+) level(\d+)/.exec(style) ?? [];
      this.#isInItem = id !== undefined;
      if (id) {
        this.#waiting = { id, level: Number(level), attributes, tokens: [], marker: "", depth: 0 };
        return;
      }
    }
    const waiting = this.#waiting;
    if (!this.#isInItem) this.#closeLists(0);
    if (!waiting) this.next.startTag(name, attributes, isSelfClosing);
    else if (waiting.depth > 0 || style === "ignore") waiting.depth += Number(name === "span");
    else waiting.tokens.push(() => this.next.startTag(name, attributes, isSelfClosing));
  }

  override endTag(name: string): void {
    const waiting = this.#waiting;
    if (name === "p" && this.#isInItem) {
      this.#startItem();
      this.#isInItem = false;
    } else if (!waiting) {
      if (!this.#isInItem) this.#closeLists(0);
      this.next.endTag(name);
    } else if (waiting.depth === 0) waiting.tokens.push(() => this.next.endTag(name));
    else if (name === "span" && --waiting.depth === 0) this.#startItem();
  }

  override text(text: string): void {
    if (this.#waiting?.depth) this.#waiting.marker += text;
    else if (/\S/.test(text) || (this.#isInItem ? !this.#waiting : this.#lists.length === 0)) {
      this.#startItem();
      if (!this.#isInItem) this.#closeLists(0);
      this.next.text(text);
    }
  }

  override finish(): void {
    this.#startItem();
    this.next.finish();
  }
}
