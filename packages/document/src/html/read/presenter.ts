// What shows of each element, by its kind and its style.

import * as is from "../../markup/element-traits.js";
import { ActiveFormats, type Format } from "./active-formats.js";
import { classRuleFinder } from "./class-rules.js";
import { addedElement, type HtmlVisitor, type ShownElement } from "./html-visitor.js";
import type { InlineStyle } from "./inline-style.js";
import { Recorder } from "./recorder.js";
import type { Ancestor, ElementTest } from "./selector.js";
import { RULES_BY_CLASS, RULES_BY_ROLE } from "./site-rules.js";
import { StyleResolver } from "./style-resolver.js";
import { withLabelsAtPanels } from "./tabs.js";
import type { Attributes } from "./tokenize-html.js";

/** The options `select`, `remove` and `hidden`. */
export interface PageFilter {
  readonly select: ElementTest | undefined;
  readonly remove: ElementTest | undefined;
  readonly keepsHidden: boolean;
  /** Hears of each text that is left out because the page hides it. */
  onHidden(text: string): void;
}

/** What an element hands down to its content. */
interface Context {
  /** `fallback` is what shows only where scripts do not run, and `hidden` what would show if the page did not hide it. */
  readonly shows: boolean | "fallback" | "hidden";
  readonly isSelected: boolean;
  readonly isVisible: boolean;
  readonly isTiny: boolean;
  readonly spaces: InlineStyle["spaces"];
  readonly isInPre: boolean;
  /** It is in a `template` or `noscript`, where a style sheet has no effect. */
  readonly isInert: boolean;
  /** Whether the visitor knows of the table around it. */
  readonly isInTable: boolean;
  /** The `id` of the heading around it, or `""` for one that has none. */
  readonly headingId: string | undefined;
}

/** An open element. */
export interface Box extends Ancestor {
  context: Context;
  readonly shown?: ShownElement | undefined;
  /** The name of the format that stands for its style. */
  readonly styleFormat?: string | undefined;
  /** It is on lines of its own, though its kind is not. */
  readonly endsLine?: boolean;
  /** Its children stand side by side. */
  readonly isFlex?: boolean;
  hasCell?: boolean;
}

const LINE = /* @__PURE__ */ addedElement("div", is.BLOCK);
const BREAK = /* @__PURE__ */ addedElement("br", is.VOID);
const STRUCTURE = is.BLOCK | is.TABLE_PART | is.PREFORMATTED;
const CHANGES_CONTEXT = is.UNSEEN | is.HEADING | is.PREFORMATTED;

const ANCHOR_CLASS = /headerlink|anchor|hash-?link|permalink/i;
const ANCHOR_SIGN = /^(?:[\s¶#§∞⚓🔗\u200b]|\ufe0f)*$|^\s*(?:permalink|link to this)/iu;

export class Presenter {
  readonly formats = new ActiveFormats();
  readonly root: Box;
  #visitor: HtmlVisitor;
  /** Stands in for the visitor from the first tab on. */
  #tabRecorder: Recorder | undefined;
  readonly #filter: PageFilter;
  readonly #styles: StyleResolver;
  readonly #ruleOfClass = classRuleFinder(RULES_BY_CLASS);
  /** Whether any selector may ask what is around an element. */
  readonly #hasSelectors: boolean;
  #html: Ancestor = { name: "html", attributes: {}, parent: undefined };
  #body: Ancestor = { name: "body", attributes: {}, parent: this.#html };
  /** The name of an open formatting element that is displayed as a block. */
  #blockFormat = "";

  constructor(visitor: HtmlVisitor, filter: PageFilter) {
    this.#visitor = visitor;
    this.#filter = filter;
    this.#styles = new StyleResolver(filter.keepsHidden, visitor.marksEmphasis === true);
    this.#hasSelectors = Boolean(filter.select ?? filter.remove ?? visitor.claims);
    const flags = { isVisible: true, isTiny: false, isInPre: false, isInert: false, isInTable: false };
    this.root = {
      name: "",
      attributes: {},
      parent: undefined,
      context: { shows: true, isSelected: !filter.select, spaces: undefined, headingId: undefined, ...flags },
    };
  }

  /** `html` and `body` are never on the stack, but may be selected. */
  openRoot(name: string, attributes: Attributes): void {
    if (name === "html") this.#html = { name, attributes, parent: undefined };
    this.#body = { name: "body", attributes: name === "body" ? attributes : {}, parent: this.#html };
    if (this.#filter.select?.(name, attributes, name === "body" ? this.#html : undefined))
      this.root.context = { ...this.root.context, isSelected: true };
  }

  /** The parent that a browser would give the element. Formats, `body` and an implied `tbody` have no box. */
  #parentOf(name: string, box: Box, depth: number): Ancestor {
    let parent = box === this.root ? this.#body : box;
    if (name === "tr" && box.name === "table") return { name: "tbody", attributes: {}, parent };
    for (const format of this.formats.list)
      if (format.depth === depth) parent = { name: format.name, attributes: format.attributes, parent };
    return parent;
  }

  #isInRemovedFormat(): boolean {
    return this.formats.list.some((format) => format.isRemoved);
  }

  #endLine(): void {
    this.#visitor.open(LINE, this.formats.list);
    this.#visitor.close(LINE);
  }

  #isSelected({ isSelected }: Context): boolean {
    return isSelected || this.formats.list.some((format) => format.isSelected);
  }

  #contextOf(
    name: string,
    traits: number,
    attributes: Attributes,
    style: InlineStyle | undefined,
    outer: Context,
  ): Context {
    const isPlain = !style && !(traits & CHANGES_CONTEXT) && !outer.isTiny;
    if (isPlain) return outer;
    return {
      isSelected: outer.isSelected,
      isInTable: outer.isInTable,
      shows:
        name === "noscript"
          ? (outer.shows === true || outer.shows === "fallback") && "fallback"
          : !(traits & is.UNSEEN) && outer.shows,
      isVisible: style?.isVisible ?? outer.isVisible,
      // A class may well give it a size again.
      isTiny:
        style?.isTiny ?? (outer.isTiny && !attributes.class && name !== "button" && !(traits & is.HEADING)),
      spaces: style?.spaces ?? outer.spaces,
      isInPre: outer.isInPre || name === "pre",
      isInert: outer.isInert || name === "template" || name === "noscript",
      headingId: traits & is.HEADING ? (attributes.id ?? "") : outer.headingId,
    };
  }

  /** Adds the formats of an element, and gives the name of the one that has to end with it for its style. */
  #addFormat(
    name: string,
    traits: number,
    format: Pick<Format, "attributes" | "style" | "isHidden" | "isRemoved" | "isSelected">,
    depth: number,
  ) {
    const { attributes, isHidden, isRemoved, isSelected } = format;
    let { style } = format;
    const isOfStyle = !(traits & (is.FORMATTING | is.STYLE));
    if (isOfStyle) {
      if (!style || traits & is.VOID || !this.#visitor.marksEmphasis) return undefined;
      // Headings are bold as they are, and `vertical-align` places a cell's content.
      const isBoldAnyway = traits & is.HEADING || name === "th";
      const emphasis = style.emphasis.filter((tag) =>
        tag === "sub" || tag === "sup" ? !(traits & STRUCTURE) : !(tag === "b" && isBoldAnyway),
      );
      const endedEmphasis = this.formats.list.length > 0 ? style.endedEmphasis : [];
      if (emphasis.length === 0 && endedEmphasis.length === 0) return undefined;
      style = { ...style, emphasis, endedEmphasis };
    }
    const key = isOfStyle ? ` ${style!.emphasis} ${style!.endedEmphasis}` : name;
    this.formats.add({
      name: key,
      attributes,
      style,
      isHidden: isHidden && !isOfStyle,
      isRemoved: isRemoved && !isOfStyle,
      isSelected,
      isOfStyle,
      depth,
      effects: undefined,
      repeats: 0,
    });
    return isOfStyle ? key : undefined;
  }

  /** Parts an element from what stands before it, where it has a box of its own on the same line. */
  #separate(name: string, box: InlineStyle["box"], parent: Box, depth: number): void {
    const { spaces, isInPre } = parent.context;
    if (box === "cell") {
      if (parent.hasCell) this.#visitor.separateCells();
      parent.hasCell = true;
      return;
    }
    const isFlexItem =
      parent.isFlex && spaces !== "kept" && !isInPre && this.formats.list.at(-1)?.depth !== depth;
    // A `text` is a label in a drawing.
    if (isFlexItem || box === "inline-block" || name === "text")
      this.#visitor.text(" ", this.formats.list, false);
  }

  /** Gives the element's box, unless it is void or a format. `depth` is the number of elements open around it. */
  open(name: string, traits: number, attributes: Attributes, parent: Box, depth: number): Box | undefined {
    const { formats } = this;
    const outer = parent.context;
    const rule =
      (attributes.role === undefined ? undefined : RULES_BY_ROLE.get(attributes.role)) ??
      this.#ruleOfClass(attributes.class, parent);
    const style = this.#styles.styleOf(name, attributes, rule);
    if (traits & is.CELL) formats.enterCell();
    const isFormatShown =
      traits & is.SPECIAL ? formats.list.every((format) => !format.isHidden) : formats.resume(depth);
    const around = this.#hasSelectors ? this.#parentOf(name, parent, depth) : parent;
    const isRemoved = this.#filter.remove?.(name, attributes, around) === true;
    const isHidden =
      isRemoved ||
      (style !== undefined &&
        (style.isHidden || (style.isVisible === false && (traits & is.FORMATTING) > 0)));
    const wasSelected = this.#isSelected(outer);
    const isSelected = !wasSelected && this.#filter.select!(name, attributes, around);
    let context = this.#contextOf(name, traits, attributes, style, outer);
    if (isHidden || !isFormatShown) {
      const isGone = isRemoved || !context.shows || context.shows === "fallback" || this.#isInRemovedFormat();
      context = { ...context, shows: !isGone && "hidden" };
    }
    if (isSelected) context = { ...context, isSelected };

    const isInView = !isHidden && isFormatShown && (wasSelected || isSelected || name === "base");
    if (isInView && outer.shows === "fallback" && name === "img")
      this.#visitor.fallbackImage?.(attributes, formats.list);
    const isTablePart = (traits & is.TABLE_PART) > 0;
    const isThere =
      isInView && outer.shows === true && (context.isVisible || (isTablePart && outer.isInTable));
    const isClaimed = isThere && this.#visitor.claims?.(name, attributes, around) === true;
    const shows = isThere && (isClaimed || !(traits & is.UNSEEN) || name === "iframe");
    if (name === "table") context = { ...context, isInTable: shows };

    let box = isTablePart ? undefined : style?.box;
    if (isTablePart && !outer.isInTable) box = traits & is.CELL ? "cell" : "block";
    const isSideBySide = box === "inline" || box === "inline-block" || box === "cell";
    const keepsKind = traits & (is.HEADING | is.PREFORMATTED | is.VOID) || name === "table";
    const isSpan = isTablePart ? box !== undefined : isSideBySide && (traits & is.BLOCK) > 0 && !keepsKind;
    const isInline = isSpan || !(traits & STRUCTURE);
    const endsLine = shows && isInline && name !== "br" && (box === "block" || box === "flex" || isSelected);
    if (endsLine) this.#endLine();
    else if (shows && isInline)
      this.#separate(name, box === "inline-block" && !isSpan ? undefined : box, parent, depth);

    const styleFormat =
      !style && !(traits & (is.FORMATTING | is.STYLE))
        ? undefined
        : this.#addFormat(name, traits, { attributes, style, isHidden, isRemoved, isSelected }, depth);
    const shown = shows
      ? {
          name: isSpan ? "span" : name,
          traits: isSpan ? 0 : traits,
          attributes,
          style,
          claimedAs: isClaimed ? name : undefined,
          part: rule?.part,
          parent: around,
        }
      : undefined;
    if (shown && !this.#tabRecorder && (shown.part === "tab-list" || shown.part === "tab"))
      this.#visitor = this.#tabRecorder = new Recorder(this.#visitor);
    if (shown) this.#visitor.open(shown, formats.list);
    if (traits & is.VOID || (traits & is.FORMATTING && !isClaimed)) {
      if (endsLine && traits & is.VOID) this.#endLine();
      else if (endsLine) this.#blockFormat = name;
      return undefined;
    }
    return {
      name,
      attributes,
      parent: around,
      context,
      shown,
      styleFormat,
      endsLine,
      isFlex: box === "flex",
      hasCell: false,
    };
  }

  close(name: string, traits: number, { shown, styleFormat, endsLine }: Box): void {
    if (styleFormat) this.formats.remove(styleFormat, 0);
    if (traits & (is.STYLE | is.FORMATTING)) this.formats.remove(name, 0);
    if (traits & is.CELL) this.formats.leaveCell();
    if (shown) this.#visitor.close(shown);
    if (endsLine) this.#endLine();
  }

  endFormat(name: string, scope: number): void {
    this.formats.remove(name, scope);
    if (name !== this.#blockFormat) return;
    this.#blockFormat = "";
    this.#endLine();
  }

  /** A heading's link to itself leads nowhere outside its page. Gives the formats without it, or none for its sign. */
  #withoutAnchor(text: string, headingId: string): readonly Format[] | undefined {
    const { list } = this.formats;
    const link = list.findLast(({ name }) => name === "a");
    const { href = "", class: classes = "" } = link?.attributes ?? {};
    const isOwn =
      href.includes("#") && (ANCHOR_CLASS.test(classes) || (headingId !== "" && href === `#${headingId}`));
    if ((isOwn || href.startsWith("#")) && /\S/.test(text) && ANCHOR_SIGN.test(text)) return undefined;
    return isOwn ? list.filter((format) => format !== link) : list;
  }

  finish(): void {
    this.#tabRecorder?.replay(withLabelsAtPanels);
  }

  text(text: string, box: Box, depth: number): void {
    const { context } = box;
    if (context.shows !== true || !this.formats.resume(depth)) {
      if (box.name === "style") {
        if (!context.isInert) this.#styles.addSheet(text, box.attributes.media);
      } else if (
        context.shows &&
        context.shows !== "fallback" &&
        this.#isSelected(context) &&
        !this.#isInRemovedFormat()
      )
        this.#filter.onHidden(text);
      return;
    }
    if (!this.#isSelected(context)) return;
    let { isVisible, isTiny, spaces } = context;
    for (const { style, attributes, depth: own } of this.formats.list) {
      if (own < depth) continue;
      isVisible = style?.isVisible ?? isVisible;
      isTiny = style?.isTiny ?? (isTiny && !attributes.class && !attributes.size);
      spaces = style?.spaces ?? spaces;
    }
    const formats =
      context.headingId === undefined ? this.formats.list : this.#withoutAnchor(text, context.headingId);
    if (!formats) return;
    if (!isVisible || (isTiny && /\S/.test(text))) this.#filter.onHidden(text);
    else if (spaces !== "lines") this.#visitor.text(text, formats, spaces === "kept");
    else
      for (const [index, line] of text.split("\n").entries()) {
        if (index > 0) this.#visitor.open(BREAK, formats);
        if (line) this.#visitor.text(line, formats, false);
      }
  }
}
