// CSS Syntax 3, section 5.4.1: "Consume a list of rules", and CSS Cascade 4, section 6, for rules of a single class.
import type { Attributes } from "./tokenize-html.js";

/** Sizes and opacity are not read: in a style sheet they are mostly where an animation starts. */
const LAYOUT = "display|visibility|white-space";
const EMPHASIS = "font(?:-weight|-style|-family)?|text-decoration(?:-line)?|vertical-align";

/** The group is a string that can stay, since it has nothing that would end a declaration or a block. */
const COMMENT_OR_STRING = /\/\*[\s\S]*?(?:\*\/|$)|("[^"\n{};]*"|'[^'\n{};]*')|"[^"\n]*"|'[^'\n]*'|<!--|-->/g;
const SINGLE_CLASS = /^\.(?:[\w-]|[^\0-\x7f]|\\.)+$/;
const SIMPLE_SELECTOR = /[.#]?(?:[\w-]|[^\0-\x7f]|\\.)+/g;
const PSEUDO_ELEMENT = /::|:(?:before|after|first-l)/;

interface Declaration {
  readonly text: string;
  readonly order: number;
}

function find(css: string, brace: string, from: number): number {
  const index = css.indexOf(brace, from);
  return index < 0 ? css.length : index;
}

const withoutEscapes = (name: string) => name.replace(/\\(.)/g, "$1");

/** The classes and ids of the element that a selector styles, or else its tag, or else `*`. */
function subjectsOf(selector: string): string[] {
  const bare = selector.replace(/\[[^[\]]*\]|\([^()]*\)|(?<!\\):[\w-]+/g, "");
  const names = bare
    .split(/[\s>+~]/)
    .at(-1)!
    .match(SIMPLE_SELECTOR) ?? ["*"];
  const specific = names.filter((name) => /^[.#]/.test(name));
  return specific.length > 0 ? specific.map(withoutEscapes) : [names[0]!.toLowerCase()];
}

/**
 * The rules of a page's `style` elements that are for a single class. Other rules are not applied. Where one of them
 * may override a property, as `.tab.active` does for `.tab`, that property is not applied either.
 */
export class StyleSheet {
  readonly #declaration: RegExp;
  /** By selector, such as `.c1`, and then by property. */
  readonly #rules = new Map<string, Map<string, Declaration>>();
  /** The properties that other rules set, by `.class`, `#id` or tag. */
  readonly #overridden = new Map<string, Set<string>>();
  /** The declarations for each `class` attribute that has been seen. */
  readonly #known = new Map<string, readonly (readonly [property: string, Declaration])[]>();
  #count = 0;

  constructor(readsEmphasis: boolean) {
    const properties = readsEmphasis ? `${LAYOUT}|${EMPHASIS}` : LAYOUT;
    this.#declaration = new RegExp(`(?<![\\w-])(${properties})\\s*:[^;]*`, "gi");
  }

  /** `media` is the attribute of the `style` element. */
  add(source: string, media = ""): void {
    const isForScreen = /^\s*(?:all|screen)?\s*$/i.test(media);
    const css = source.replace(COMMENT_OR_STRING, (_, plainString = "") => plainString);
    /** For each open block, the start and end of the text before its brace. */
    const preludes: number[] = [];
    // Few blocks have a property that is read, so the next one is searched for natively, and only that block is cut out.
    let nextProperty = this.#findProperty(css, 0);
    let [nextOpen, nextClose] = [find(css, "{", 0), find(css, "}", 0)];
    for (let start = 0; nextProperty < css.length; ) {
      const index = Math.min(nextOpen, nextClose);
      if (index === css.length) break;
      const opens = index === nextOpen;
      if (nextProperty < index) {
        const text = css.slice(start, index);
        const prelude = css.slice(preludes.at(-2) ?? 0, preludes.at(-1) ?? 0);
        // Declarations may stand before a nested rule.
        const body = opens ? text.slice(0, text.lastIndexOf(";") + 1) : text;
        if (prelude)
          this.#addRule(
            prelude.slice(prelude.lastIndexOf(";") + 1),
            body,
            isForScreen && preludes.length === 2,
          );
        nextProperty = this.#findProperty(css, index);
      }
      if (opens) {
        preludes.push(start, index);
        nextOpen = find(css, "{", index + 1);
      } else {
        preludes.pop();
        preludes.pop();
        nextClose = find(css, "}", index + 1);
      }
      start = index + 1;
    }
    this.#known.clear();
  }

  #findProperty(css: string, from: number): number {
    this.#declaration.lastIndex = from;
    const index = this.#declaration.exec(css)?.index ?? css.length;
    this.#declaration.lastIndex = 0;
    return index;
  }

  #addRule(prelude: string, body: string, isUnconditional: boolean): void {
    if (prelude.includes("@")) return;
    const declarations = new Map<string, Declaration>();
    for (const [text, property] of body.matchAll(this.#declaration))
      declarations.set(property!.toLowerCase(), { text, order: this.#count++ });
    if (declarations.size === 0) return;
    for (const part of prelude.split(",")) {
      const selector = part.trim();
      if (isUnconditional && SINGLE_CLASS.test(selector)) {
        const key = withoutEscapes(selector);
        const rule = this.#rules.get(key) ?? new Map<string, Declaration>();
        for (const [property, declaration] of declarations)
          if (declaration.text.includes("!") || !rule.get(property)?.text.includes("!"))
            rule.set(property, declaration);
        this.#rules.set(key, rule);
        // A rule for a bare tag is weaker than one for a class.
      } else if (!PSEUDO_ELEMENT.test(selector) && /[.#[:&]/.test(selector))
        for (const subject of subjectsOf(selector)) {
          const properties = this.#overridden.get(subject) ?? new Set<string>();
          for (const property of declarations.keys()) properties.add(property);
          this.#overridden.set(subject, properties);
        }
    }
  }

  #declarationsOf(classes: string): (readonly [string, Declaration])[] {
    const keys = classes.split(/\s+/).map((name) => `.${name}`);
    if (!keys.some((key) => this.#rules.has(key))) return [];
    const found = keys.flatMap((key) => [...(this.#rules.get(key) ?? [])]);
    const overridden = new Set(keys.flatMap((key) => [...(this.#overridden.get(key) ?? [])]));
    return found.filter(([property]) => !overridden.has(property)).sort(([, a], [, b]) => a.order - b.order);
  }

  /** Returns what the element's classes declare, in the form of a `style` attribute. */
  styleOf(name: string, { class: classes, id }: Attributes): string {
    if (!classes || this.#rules.size === 0) return "";
    let declarations = this.#known.get(classes);
    if (!declarations) {
      declarations = this.#declarationsOf(classes);
      this.#known.set(classes, declarations);
    }
    let style = "";
    for (const [property, { text }] of declarations)
      if (
        !this.#overridden.get(name)?.has(property) &&
        !(id && this.#overridden.get(`#${id}`)?.has(property))
      )
        style += `${text};`;
    return style;
  }
}
