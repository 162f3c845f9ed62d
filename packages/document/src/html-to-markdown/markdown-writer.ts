import { limitExceeded } from "@sundry/core/internal";
import type { Warnings } from "../conversion/warnings.js";
import type { Format } from "../html/read/active-formats.js";
import { classRuleFinder } from "../html/read/class-rules.js";
import { type HtmlVisitor, isClosed, type ShownElement } from "../html/read/html-visitor.js";
import { lossOf } from "../html/read/losses.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import * as md from "../markdown/print/blocks.js";
import * as is from "../markup/element-traits.js";
import { type Alert, alertBlock, alertOf, isFoldedAlert } from "./alerts.js";
import { CodeBuilder, holdsCode, languageOf } from "./code-builder.js";
import { FOOTNOTE, FOOTNOTE_REFERENCE } from "./footnotes.js";
import { ImageWriter } from "./image-writer.js";
import { InlineBuilder } from "./inline-builder.js";
import { CODE_BAR, MARKDOWN_RULES } from "./site-rules.js";
import { styleReader } from "./style-reader.js";
import { TableBuilder } from "./table-builder.js";
import type { UrlResolver } from "./url-resolver.js";

/** An open element that holds blocks. */
interface Frame {
  readonly name: string;
  /** Where its content goes. In a list that is the last item, and in a table the place before the table. */
  blocks: md.Block[];
  readonly items?: md.Block[][];
  start?: number | undefined;
  /** An item in the middle of this list has become a footnote. */
  hasGap?: boolean;
  alert?: Alert;
  readonly table?: TableBuilder;
  hasTable?: boolean;
  /** Its last list of one item, and the `start` of a list that would go on with it. */
  run?: { readonly block: md.Block; readonly items: md.Block[][]; next: number | undefined } | undefined;
}

export interface WriterSettings {
  readonly urls: UrlResolver;
  readonly maxDepth: number;
  readonly warnings: Warnings;
  checkPadding(count: number): void;
}

const isList = (name: string) => name === "ul" || name === "ol" || name === "menu" || name === "dir";
const isCell = (name: string) => name === "td" || name === "th";
const isFrame = (name: string) =>
  name === "li" || isCell(name) || isList(name) || name === "table" || name === "blockquote";
const mayBeAlert = (name: string) => /^(?:div|aside|section|details|blockquote)$/.test(name);
const isEmbedded = (name: string) =>
  name === "video" || name === "audio" || name === "embed" || name === "canvas";

/** Builds Markdown blocks from what shows on a page. */
export class MarkdownWriter implements HtmlVisitor {
  readonly marksLists = true;
  readonly marksEmphasis = true;
  readonly #settings: WriterSettings;
  readonly #inline = new InlineBuilder();
  readonly #images: ImageWriter;
  readonly #styleOf: ReturnType<typeof styleReader>;
  readonly #ruleOf = classRuleFinder(MARKDOWN_RULES);
  readonly #footnotes: md.Block[] = [];
  /** The open button or column of numbers beside a code block, whose content is left out. */
  #skipped: ShownElement | undefined;
  /** The paragraph being gathered starts with a code block's label. */
  #isInLabel = false;
  /** The last such paragraph of one word. It is taken back if code does follow. */
  #label: { readonly block: md.Block; readonly language: string } | undefined;
  #alertTitle: ShownElement | undefined;
  #frame: Frame = { name: "", blocks: [] };
  readonly #outer: Frame[] = [];
  readonly #tables: Frame[] = [];
  #code: CodeBuilder | undefined;
  /** A language that a wrapper has named for the `pre` right inside it. */
  #language: string | undefined;
  /** The level of the open heading, until its text is taken. */
  #heading = 0;
  #isInParagraph = false;
  #depth = 0;
  #paddedCells = 0;

  constructor(settings: WriterSettings) {
    this.#settings = settings;
    this.#images = new ImageWriter(this.#inline, settings.urls);
    this.#styleOf = styleReader((url) => settings.urls.link(url));
  }

  finish(): string {
    this.#flush();
    return md.printBlocks([...this.#frame.blocks, ...this.#footnotes]);
  }

  #flush(): void {
    const { name, alert } = this.#frame;
    // A no-break space stands before a footnote's link back.
    if (name === FOOTNOTE) this.#inline.dropSpace();
    const isUsualTitle = this.#alertTitle && alert && this.#inline.isOnly(alert.usualTitle);
    const inlines = this.#inline.take();
    const [first] = inlines;
    const label = this.#isInLabel && inlines.length === 1 && first?.type === "text" ? first.text : "";
    this.#isInLabel = false;
    if (isUsualTitle) this.#heading = 0;
    if (inlines.length === 0 || isUsualTitle) return;
    const kind = this.#isInParagraph ? "paragraph" : "text";
    this.#frame.blocks.push(this.#heading ? md.heading(this.#heading, inlines) : md.paragraph(kind, inlines));
    if (/^\S+$/.test(label))
      this.#label = { block: this.#frame.blocks.at(-1)!, language: this.#language ?? label };
    this.#heading = 0;
    this.#language = undefined;
  }

  #openCode(attributes: Attributes): void {
    const { blocks } = this.#frame;
    const label = this.#label?.block === blocks.at(-1) ? this.#label : undefined;
    if (label) blocks.pop();
    this.#code = new CodeBuilder(
      languageOf(attributes) ?? this.#language ?? label?.language ?? attributes.lang?.split(/\s/)[0],
    );
  }

  #boundary(name: string): void {
    if (this.#heading && name === "div") this.#inline.addSpace();
    else this.#flush();
  }

  #openFrame(name: string, attributes: Attributes): void {
    const outer = this.#frame;
    const { maxDepth } = this.#settings;
    // Each level indents all the lines within it.
    if (!isCell(name) && !(name === "li" && outer.items) && ++this.#depth > maxDepth)
      throw limitExceeded("Quotes, lists and tables are nested too deeply", "maxDepth", maxDepth);
    const nextNumber = outer.start === undefined ? undefined : outer.start + outer.items!.length;
    const isRenumbered =
      nextNumber !== undefined && (outer.hasGap || Number(attributes.value ?? nextNumber) !== nextNumber);
    const isOtherKind =
      name === "ol" && (/^[ai]$/i.test(attributes.type ?? "") || Number(attributes.start) < 0);
    if (isRenumbered || isOtherKind || attributes.reversed !== undefined)
      this.#settings.warnings.add({
        reason: "renumbered-list",
        message: "Markdown lists count up by one in digits, so a list has other numbers than it had.",
      });
    this.#outer.push(outer);
    if (isList(name)) {
      const start = Number.parseInt(attributes.start ?? "", 10);
      this.#frame = {
        name,
        blocks: [],
        items: [],
        start: name === "ol" ? (start >= 0 ? start : 1) : undefined,
      };
    } else if (name === "table") {
      this.#frame = { name, blocks: outer.blocks, table: new TableBuilder(attributes) };
      this.#tables.push(this.#frame);
    } else {
      this.#frame = { name, blocks: isCell(name) ? outer.table!.startCell(name, attributes) : [] };
    }
  }

  #closeItem(blocks: md.Block[], list: Frame): void {
    // What stands in a list before its first item stays before the list.
    if (list.items!.length === 0) for (const block of list.blocks) this.#outer.at(-1)!.blocks.push(block);
    list.items!.push(blocks);
    list.blocks = blocks;
  }

  #finishTable({ table, hasTable = false }: Frame): md.Block[] {
    this.#tables.pop();
    const around = this.#tables.at(-1);
    if (around) around.hasTable = true;
    const before = this.#paddedCells;
    return table!.finish(hasTable, {
      isInTable: around !== undefined,
      onSpan: () =>
        this.#settings.warnings.add({
          reason: "spanning-cells",
          message: "Markdown has no cells that span rows or columns, so empty cells fill their place.",
        }),
      checkPadding: (count) => {
        this.#paddedCells = before + count;
        this.#settings.checkPadding(this.#paddedCells);
      },
    });
  }

  /** Some editors write each item as a list of its own. Such a run is printed once its last has come. */
  #addList(outer: Frame, items: md.Block[][], start: number | undefined, isInTable: boolean): void {
    const { run, blocks } = outer;
    const next = start === undefined ? undefined : start + 1;
    if (
      run &&
      run.block === blocks.at(-1) &&
      start === run.next &&
      (start !== undefined || items.length === 1)
    ) {
      for (const item of items) run.items.push(item);
      outer.run = items.length === 1 ? { ...run, next } : undefined;
      return;
    }
    const previous = blocks.at(-1);
    const block = md.list(items, start, previous, isInTable);
    if (items.length > 1) blocks.push(block);
    else {
      const whole = () => (items.length > 1 ? md.list(items, start, previous, isInTable) : block);
      outer.run = {
        items,
        next,
        block: { ...block, print: () => whole().print(), printInCell: () => whole().printInCell() },
      };
      blocks.push(outer.run.block);
    }
  }

  #openFootnote(attributes: Attributes): void {
    const list = this.#frame;
    // The notes that stay in the list keep their numbers, or a warning says that they do not.
    list.hasGap = false;
    this.#openFrame(FOOTNOTE, attributes);
    if (list.start !== undefined && list.items!.length === 0) list.start++;
    else list.hasGap = list.start !== undefined;
  }

  #closeFrame(attributes: Attributes): void {
    const frame = this.#frame;
    const { name, blocks, items, start, alert } = frame;
    const outer = this.#outer.pop()!;
    this.#frame = outer;
    if (isCell(name)) return;
    if (name === "li" && outer.items) {
      this.#closeItem(blocks, outer);
      return;
    }
    this.#depth--;
    const isInTable = this.#tables.length > 0;
    if (alert) outer.blocks.push(alertBlock(alert, blocks, this.#depth > 0, isInTable));
    else if (name === FOOTNOTE) this.#footnotes.push(md.footnote(attributes.label!, blocks));
    else if (name === "blockquote") outer.blocks.push(md.quote(blocks, isInTable));
    else if (name === "li") outer.blocks.push(md.list([blocks], undefined, undefined, isInTable));
    else if (items?.length) this.#addList(outer, items, start, isInTable);
    else for (const block of items ? blocks : this.#finishTable(frame)) outer.blocks.push(block);
  }

  fallbackImage(attributes: Attributes, formats: readonly Format[]): void {
    if (!this.#code) this.#images.add(attributes, this.#styleOf(formats), true);
  }

  separateCells(): void {
    if (!this.#code) this.#inline.addSpace();
  }

  /** Adds what a rule has written. */
  markdown(text: string, isBlock: boolean, formats: readonly Format[]): void {
    if (this.#code) this.#code.text(text);
    else if (!isBlock) this.#inline.add({ type: "raw", text }, this.#styleOf(formats).marks);
    else {
      this.#flush();
      this.#frame.blocks.push(
        md.paragraph(this.#frame.name === "li" ? "text" : "paragraph", [{ type: "raw", text }]),
      );
    }
  }

  #addFormula({ tex = "", display }: Attributes, formats: readonly Format[]): void {
    if (display && !this.#heading) {
      this.#flush();
      this.#frame.blocks.push(md.mathBlock(tex));
    } else this.#inline.add({ type: "math", text: tex }, this.#styleOf(formats).marks);
  }

  #addTask(isDone: boolean): void {
    this.#inline.add({ type: "task", isDone }, []);
    this.#inline.addSpace();
  }

  #openInline(element: ShownElement, formats: readonly Format[]): void {
    const { name, attributes, part } = element;
    if (part === "checked-box" || part === "unchecked-box") this.#addTask(part === "checked-box");
    if (name === "span" || name === "a") return;
    const loss = lossOf(element);
    if (name === "br") this.#inline.addBreak();
    else if (name === "img") this.#images.add(attributes, this.#styleOf(formats), false);
    else if (name === "source" || name === "picture")
      this.#images.addSource(name === "source" ? attributes : undefined);
    else if (name === is.FORMULA) this.#addFormula(attributes, formats);
    else if (name === FOOTNOTE_REFERENCE)
      this.#inline.add({ type: "footnote", text: attributes.label! }, this.#styleOf(formats).marks);
    else if (name === "base") this.#settings.urls.setBase(attributes.href);
    else if (name === "option" || name === "button") this.#inline.addSpace();
    else if (loss) this.#settings.warnings.add(loss);
    else if (isEmbedded(name))
      this.#settings.warnings.add({
        reason: "embedded-content",
        message: "Left out video, audio or other embedded content.",
      });
    else if (name === "input" && attributes.type?.toLowerCase() === "checkbox") {
      const { name: holder, blocks } = this.#frame;
      if (!isCell(holder) && !(holder === "li" && blocks.length === 0 && this.#inline.isEmpty)) return;
      this.#addTask(attributes.checked !== undefined);
    }
  }

  #openInCode(code: CodeBuilder, element: ShownElement, formats: readonly Format[]): void {
    const { name, attributes } = element;
    const language = name === "code" ? languageOf(attributes) : undefined;
    // One `pre` may hold the same sample in several languages, which a style sheet shows one at a time.
    const isAnother = language && code.classes !== undefined && code.classes !== attributes.class;
    if (isAnother && code.depth === 1 && code.code !== "") {
      this.#frame.blocks.push(md.codeBlock(code.code, code.language!));
      this.#code = new CodeBuilder(language);
      this.#openInCode(this.#code, element, formats);
      return;
    }
    if (name === "code" && formats.filter((format) => format.name === name).length === 1) code.startCode();
    if (language && code.code === "") [code.language, code.classes] = [language, attributes.class];
    if (name === is.FORMULA) code.text(attributes.tex!);
    code.open(element);
  }

  open(element: ShownElement, formats: readonly Format[]): void {
    const { name, traits, attributes } = element;
    if (this.#code) {
      this.#openInCode(this.#code, element, formats);
      return;
    }
    const part = isClosed(element) ? this.#ruleOf(attributes.class, element.parent)?.part : undefined;
    if (part === "code-label" && this.#inline.isEmpty) this.#isInLabel = true;
    const isCodeButton =
      name === "button" &&
      /copy/i.test(attributes.class ?? "copy") &&
      CODE_BAR.test(element.parent?.attributes.class ?? "");
    if (part === "line-numbers" || isCodeButton) this.#skipped ??= element;
    if (this.#skipped) return;
    if (!(traits & (is.BLOCK | is.TABLE_PART | is.PREFORMATTED))) {
      this.#openInline(element, formats);
      return;
    }
    // A task's box may stand before the paragraph that it belongs to.
    if (!this.#inline.isOnlyTask || !(name === "p" || name === "div")) this.#boundary(name);
    if (this.#frame.alert && (part === "alert-title" || name === "summary")) this.#alertTitle = element;
    if (name === "p") this.#isInParagraph = true;
    else if (name === FOOTNOTE) this.#openFootnote(attributes);
    else if (holdsCode(element)) this.#code = new CodeBuilder(undefined);
    else if ((part === "alert" && mayBeAlert(name)) || isFoldedAlert(element)) {
      this.#openFrame("blockquote", attributes);
      this.#frame.alert = alertOf(element);
    } else if (name === "div") this.#language = languageOf(attributes) ?? this.#language;
    else if (isFrame(name)) this.#openFrame(name, attributes);
    else if (traits & is.HEADING) this.#heading = Number(name[1]);
    else if (traits & is.PREFORMATTED) this.#openCode(attributes);
    else if (name === "hr")
      this.#frame.blocks.push(md.rule(this.#frame.name === "li" || Boolean(this.#frame.items)));
    else if (name === "tr") this.#frame.table!.startRow();
    else if (traits & is.TABLE_PART && name !== "caption") this.#frame.table!.startSection(name);
  }

  close(element: ShownElement): void {
    const { name, traits, attributes } = element;
    const code = this.#code;
    if (this.#skipped) {
      if (element === this.#skipped) this.#skipped = undefined;
    } else if (code) {
      code.close(element);
      if (code.depth > 0) return;
      this.#frame.blocks.push(md.codeBlock(code.code, code.language ?? ""));
      this.#code = this.#language = undefined;
    } else if (name === "picture") this.#images.addSource();
    else if (traits & (is.BLOCK | is.TABLE_PART)) {
      const { alert } = this.#frame;
      this.#boundary(name);
      if (element === this.#alertTitle) this.#alertTitle = undefined;
      if (name === "p") this.#isInParagraph = false;
      else if (isFrame(name) || name === FOOTNOTE || element === alert?.element) this.#closeFrame(attributes);
      else if (name === "thead" || name === "tfoot") this.#frame.table!.startSection("tbody");
      else if (traits & is.HEADING && this.#heading) {
        this.#frame.blocks.push(md.heading(this.#heading, []));
        this.#heading = 0;
      }
    }
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    if (this.#skipped) return;
    if (this.#code) {
      if (text !== "")
        this.#code.text(
          text,
          formats.some(({ name }) => name === "code"),
        );
      return;
    }
    this.#images.notice(text);
    const style = this.#styleOf(formats);
    // An empty link to a place on the page is only a heading's anchor.
    const isEmptyLink = text === "" && style.marks.at(-1)?.href?.includes("#") === false;
    if (isEmptyLink) this.#inline.add({ type: "text", text }, style.marks);
    else if (keepsSpaces) this.#inline.addLines(text, style);
    else this.#inline.addText(text, style);
  }
}
