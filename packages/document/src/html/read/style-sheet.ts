// CSS Syntax 3, section 5.4.1: "Consume a list of rules", and CSS Cascade 4, section 6, for rules of a single class.
import type { Attributes } from "./tokenize-html.js";

/** Sizes and opacity are not read: in a style sheet they are mostly where an animation starts. */
const LAYOUT = "display|visibility|white-space";
const EMPHASIS = "font(?:-weight|-style|-family)?|text-decoration(?:-line)?|vertical-align";

const COMMENT_OR_STRING = /\/\*[\s\S]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|<!--|-->/g;
const SINGLE_CLASS = /^\.(?:[\w-]|[^\0-\x7f]|\\.)+$/;
const SIMPLE_SELECTOR = /[.#]?(?:[\w-]|[^\0-\x7f]|\\.)+/g;
const PSEUDO_ELEMENT = /::|:(?:before|after|first-l)/;

interface Declaration {
  readonly text: string;
  readonly order: number;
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
    const css = source.replace(COMMENT_OR_STRING, (found) =>
      /^["']/.test(found) ? found.replace(/[{};]/g, "") : "",
    );
    const isForScreen = /^\s*(?:all|screen)?\s*$/i.test(media);
    const preludes: string[] = [];
    let start = 0;
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      const text = css.slice(start, index);
      start = index + 1;
      const end = brace === "{" ? text.lastIndexOf(";") + 1 : text.length;
      if (preludes.length > 0)
        this.#addRule(preludes.at(-1)!, text.slice(0, end), isForScreen && preludes.length === 1);
      if (brace === "{") preludes.push(text.slice(end));
      else preludes.pop();
    }
    this.#known.clear();
  }

  #addRule(prelude: string, body: string, isUnconditional: boolean): void {
    if (body.search(this.#declaration) < 0 || prelude.includes("@")) return;
    const declarations = new Map<string, Declaration>();
    for (const [text, property] of body.matchAll(this.#declaration))
      declarations.set(property!.toLowerCase(), { text, order: this.#count++ });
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
        for (const subject of subjectsOf(selector))
          this.#overridden.set(
            subject,
            new Set([...(this.#overridden.get(subject) ?? []), ...declarations.keys()]),
          );
    }
  }

  #declarationsOf(classes: string): (readonly [string, Declaration])[] {
    const keys = classes.split(/\s+/).map((name) => `.${name}`);
    const found = keys.flatMap((key) => [...(this.#rules.get(key) ?? [])]);
    if (found.length === 0) return found;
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
