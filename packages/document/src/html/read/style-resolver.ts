import { affectsText, type InlineStyle, parseStyle } from "./inline-style.js";
import { REVEALED, type SiteRule } from "./site-rules.js";
import { StyleSheet } from "./style-sheet.js";
import type { Attributes } from "./tokenize-html.js";

/** Works out an element's style from the page's style sheets, its `style` attribute and the rules of sites. */
export class StyleResolver {
  readonly #keepsHidden: boolean;
  readonly #readsEmphasis: boolean;
  #sheet: StyleSheet | undefined;
  #parsed: Map<string, InlineStyle> | undefined;

  constructor(keepsHidden: boolean, readsEmphasis: boolean) {
    this.#keepsHidden = keepsHidden;
    this.#readsEmphasis = readsEmphasis;
  }

  addSheet(css: string, media: string | undefined): void {
    this.#sheet ??= new StyleSheet(this.#readsEmphasis);
    this.#sheet.add(css, media);
  }

  #parse(text: string): InlineStyle {
    this.#parsed ??= new Map();
    let style = this.#parsed.get(text);
    if (!style) {
      style = parseStyle(text);
      this.#parsed.set(text, style);
    }
    return style;
  }

  /** The attribute `hidden`, and a closed `dialog`, count as `display: none`. */
  styleOf(name: string, attributes: Attributes, rule: SiteRule | undefined): InlineStyle | undefined {
    let text = attributes.style ?? "";
    if (this.#sheet) text = this.#sheet.styleOf(name, attributes) + text;
    if (rule?.style) text += `;${rule.style}`;
    if (attributes.hidden !== undefined || (name === "dialog" && attributes.open === undefined))
      text += ";display:none!important";
    if (text === "" || !(this.#readsEmphasis || affectsText(text))) return undefined;
    const style = this.#parse(text);
    if (!style.isHidden && style.isVisible !== false && !style.isTiny) return style;
    const revealed = REVEALED.find(({ attribute, value }) => value.test(attributes[attribute] ?? ""));
    if (this.#keepsHidden || rule?.part === "tab-panel" || (revealed && !revealed.style))
      return { ...style, isHidden: false, isVisible: undefined, isTiny: undefined };
    return revealed ? this.#parse(`${text};${revealed.style}`) : style;
  }
}
