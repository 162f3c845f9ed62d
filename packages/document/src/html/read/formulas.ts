// KaTeX, MathJax and Wikipedia draw a formula several times over, and leave its TeX beside the drawings.
import { FORMULA } from "../../markup/element-traits.js";
import { TokenFilter } from "./token-filter.js";
import type { Attributes, TokenHandler } from "./tokenize-html.js";

const DRAWING_CLASS = /(?:^|\s)(?:katex(?:-display)?|mwe-math-element|MathJax(?:_\w+)?|mjx-chtml)(?:\s|$)/;
/** Ours, GitHub's, Pandoc's and MkDocs's, which hold the TeX as their text. */
const SOURCE_CLASS = /(?:^|\s)(?:math|arithmatex|js-(?:inline|display)-math)(?:\s|$)/;
const DELIMITED = /^(?:\$\$([\s\S]+)\$\$|\\\[([\s\S]+)\\\]|\$([\s\S]+)\$|\\\(([\s\S]+)\\\))$/;
const DISPLAY_CLASS = /katex-display|mwe-math-\S*(?:display|block)/;

interface Formula {
  readonly name: string;
  readonly attributes: Attributes;
  /** Its tokens, for when it has no TeX. */
  readonly tokens: ((handler: TokenHandler) => void)[];
  depth: number;
  /** How many `span`s are open in a drawing that is left out. */
  skippedSpans: number;
  text: string;
  tex: string | undefined;
  isInTex: boolean;
  isDisplay: boolean;
  isDrawn: boolean;
  hasMathMl: boolean;
}

const isTexScript = (name: string, { type }: Attributes) =>
  name === "script" && /^math\/tex/.test(type ?? "");

/** Gives each formula as one `FORMULA` element, with its `tex`, and `display` if it stands on its own. */
export class FormulaFilter extends TokenFilter {
  readonly #html: string;
  #hasScripts: boolean | undefined;
  #formula: Formula | undefined;

  constructor(next: TokenHandler, html: string) {
    super(next);
    this.#html = html;
  }

  override startTag(name: string, attributes: Attributes, isSelfClosing: boolean): void {
    const { class: classes = "" } = attributes;
    if (
      !this.#formula &&
      name !== "math" &&
      name !== "script" &&
      name !== "mjx-container" &&
      !(classes && /ath|katex|mjx/.test(classes))
    ) {
      this.next.startTag(name, attributes, isSelfClosing);
      return;
    }
    const isDrawing = name === "math" || name === "mjx-container" || DRAWING_CLASS.test(classes);
    if (!this.#formula) {
      const holdsSource = /^(?:span|div|math-renderer)$/.test(name) && SOURCE_CLASS.test(classes);
      if (!(isDrawing && name !== "img") && !holdsSource && !isTexScript(name, attributes)) {
        this.next.startTag(name, attributes, isSelfClosing);
        return;
      }
      const flags = { isInTex: false, isDisplay: false, isDrawn: false, hasMathMl: false };
      this.#formula = {
        name,
        attributes,
        tokens: [],
        depth: 0,
        skippedSpans: 0,
        text: "",
        tex: undefined,
        ...flags,
      };
    }
    const formula = this.#formula;
    if (name === formula.name) formula.depth++;
    // Of two drawings, the one that is made of positioned pieces goes.
    if (formula.skippedSpans > 0 || (formula.hasMathMl && classes.includes("katex-html")))
      formula.skippedSpans += Number(name === "span");
    else formula.tokens.push((next) => next.startTag(name, attributes, isSelfClosing));
    formula.isDrawn ||= isDrawing;
    formula.hasMathMl ||= name === "math";
    formula.isDisplay ||=
      /^(?:block|true)$/.test(attributes.display ?? "") ||
      DISPLAY_CLASS.test(classes) ||
      /mode=display/.test(attributes.type ?? "");
    formula.isInTex =
      isTexScript(name, attributes) || (name === "annotation" && /tex/i.test(attributes.encoding ?? ""));
    if (formula.isInTex) formula.tex = "";
    formula.tex ??=
      attributes.alttext ??
      attributes["data-latex"] ??
      (classes.includes("mwe-math") ? attributes.alt : undefined);
  }

  override text(text: string): void {
    const formula = this.#formula;
    if (!formula) this.next.text(text);
    else {
      if (formula.isInTex) formula.tex += text;
      formula.text += text;
      if (formula.skippedSpans === 0) formula.tokens.push((next) => next.text(text));
    }
  }

  override endTag(name: string): void {
    const formula = this.#formula;
    if (!formula) {
      this.next.endTag(name);
      return;
    }
    formula.isInTex = false;
    if (formula.skippedSpans > 0) formula.skippedSpans -= Number(name === "span");
    else formula.tokens.push((next) => next.endTag(name));
    if (name === formula.name && --formula.depth === 0) this.#write(formula);
  }

  #replay({ tokens, isDrawn, hasMathMl }: Formula): void {
    this.#formula = undefined;
    // The readers warn of a `math` element.
    if (isDrawn && !hasMathMl) this.next.startTag("math", {}, true);
    for (const token of tokens) token(this.next);
  }

  #write(formula: Formula): void {
    const { attributes, isDrawn, text } = formula;
    this.#formula = undefined;
    // MathJax 2 has a script for each of its drawings.
    this.#hasScripts ??= /type=["']?math\/tex/.test(this.#html);
    if (
      this.#hasScripts &&
      /^(?:MathJax|mjx-chtml)/.test(attributes.class ?? "") &&
      formula.name !== "mjx-container"
    )
      return;
    const [, dollars, brackets, ...inline] = (!isDrawn && DELIMITED.exec(text.trim())) || [];
    const tex = (formula.tex ?? dollars ?? brackets ?? inline.find(Boolean) ?? "")
      .trim()
      .replace(/^% *<!\[CDATA\[|% *\]\]>$/g, "")
      .replace(/^\{\\(?:display|text)style ([\s\S]*)\}$/, "$1")
      .trim();
    const isDisplay = formula.isDisplay || (dollars ?? brackets) !== undefined;
    if (tex)
      this.next.startTag(FORMULA, { ...attributes, tex, display: isDisplay ? "block" : undefined }, false);
    else this.#replay(formula);
  }

  override finish(): void {
    if (this.#formula) this.#replay(this.#formula);
    this.next.finish();
  }
}
