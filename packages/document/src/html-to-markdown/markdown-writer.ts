import { limitExceeded } from "@sundry/core/internal";
import type { Warnings } from "../conversion/warnings.js";
import type { Format } from "../html/read/active-formats.js";
import type { HtmlVisitor, ShownElement } from "../html/read/html-visitor.js";
import { lossOf } from "../html/read/losses.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import * as md from "../markdown/print/blocks.js";
import * as is from "../markup/element-traits.js";
import { CodeBuilder, holdsCode, languageOf } from "./code-builder.js";
import { ImageWriter } from "./image-writer.js";
import { InlineBuilder } from "./inline-builder.js";
import { styleReader } from "./style-reader.js";
import { TableBuilder } from "./table-builder.js";
import type { UrlResolver } from "./url-resolver.js";

/** An open element that holds blocks. */
interface Frame {
  readonly name: string;
  /** Where its content goes. In a list that is the last item, and in a table the place before the table. */
  blocks: md.Block[];
  readonly items?: md.Block[][];
  readonly start?: number | undefined;
  readonly table?: TableBuilder;
  hasTable?: boolean;
  /** Its last numbered list of one item, and the number that would go on with it. */
  run?: { readonly block: md.Block; readonly items: md.Block[][]; next: number };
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
const isEmbedded = (name: string) =>
  name === "video" || name === "audio" || name === "embed" || name === "canvas";

const ALERT_TITLE = /^(?:note|tip|important|warning|caution)$/i;

const alertOf = ({ name, attributes }: ShownElement) =>
  name === "div"
    ? /markdown-alert-(note|tip|important|warning|caution)\b/.exec(attributes.class ?? "")?.[1]?.toUpperCase()
    : undefined;

/** Builds Markdown blocks from what shows on a page. */
export class MarkdownWriter implements HtmlVisitor {
  readonly marksLists = true;
  readonly #settings: WriterSettings;
  readonly #inline = new InlineBuilder();
  readonly #images: ImageWriter;
  readonly #styleOf: ReturnType<typeof styleReader>;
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
    return md.printBlocks(this.#frame.blocks);
  }

  #flush(): void {
    const inlines = this.#inline.take();
    if (inlines.length === 0) return;
    const kind = this.#isInParagraph ? "paragraph" : "text";
    this.#frame.blocks.push(this.#heading ? md.heading(this.#heading, inlines) : md.paragraph(kind, inlines));
    this.#heading = 0;
    this.#language = undefined;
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
    const isRenumbered = nextNumber !== undefined && Number(attributes.value ?? nextNumber) !== nextNumber;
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

  /** Some editors write each numbered item as a list of its own. Such a run is printed once its last has come. */
  #addList(outer: Frame, items: md.Block[][], start: number | undefined, isInTable: boolean): void {
    const { run, blocks } = outer;
    if (run && run.block === blocks.at(-1) && start === run.next) {
      for (const item of items) run.items.push(item);
      run.next = items.length === 1 ? start + 1 : Number.NaN;
      return;
    }
    const previous = blocks.at(-1);
    const block = md.list(items, start, previous, isInTable);
    if (start === undefined || items.length > 1) blocks.push(block);
    else {
      const whole = () => (items.length > 1 ? md.list(items, start, previous, isInTable) : block);
      outer.run = {
        items,
        next: start + 1,
        block: { ...block, print: () => whole().print(), printInCell: () => whole().printInCell() },
      };
      blocks.push(outer.run.block);
    }
  }

  #closeFrame(alert: string | undefined): void {
    const frame = this.#frame;
    const { name, blocks, items, start } = frame;
    const outer = this.#outer.pop()!;
    this.#frame = outer;
    if (isCell(name)) return;
    if (name === "li" && outer.items) {
      this.#closeItem(blocks, outer);
      return;
    }
    this.#depth--;
    const isInTable = this.#tables.length > 0;
    if (name === "blockquote") outer.blocks.push(md.quote(blocks, isInTable, alert));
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

  #openInline(element: ShownElement, formats: readonly Format[]): void {
    const { name, attributes } = element;
    if (name === "span" || name === "a") return;
    const loss = lossOf(element);
    if (name === "br") this.#inline.addBreak();
    else if (name === "img") this.#images.add(attributes, this.#styleOf(formats), false);
    else if (name === "source" || name === "picture")
      this.#images.addSource(name === "source" ? attributes : undefined);
    else if (name === is.FORMULA) this.#addFormula(attributes, formats);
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
      this.#inline.add({ type: "task", isDone: attributes.checked !== undefined }, []);
      this.#inline.addSpace();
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
    if (!(traits & (is.BLOCK | is.TABLE_PART | is.PREFORMATTED))) {
      this.#openInline(element, formats);
      return;
    }
    // A task's box may stand before the paragraph that it belongs to.
    if (!this.#inline.isOnlyTask || !(name === "p" || name === "div")) this.#boundary(name);
    if (name === "p") this.#isInParagraph = true;
    else if (holdsCode(element)) this.#code = new CodeBuilder(undefined);
    else if (alertOf(element)) this.#openFrame("blockquote", attributes);
    else if (name === "div") this.#language = languageOf(attributes) ?? this.#language;
    else if (isFrame(name)) this.#openFrame(name, attributes);
    else if (traits & is.HEADING) this.#heading = Number(name[1]);
    else if (traits & is.PREFORMATTED)
      this.#code = new CodeBuilder(
        languageOf(attributes) ?? this.#language ?? attributes.lang?.split(/\s/)[0],
      );
    else if (name === "hr")
      this.#frame.blocks.push(md.rule(this.#frame.name === "li" || Boolean(this.#frame.items)));
    else if (name === "tr") this.#frame.table!.startRow();
    else if (traits & is.TABLE_PART && name !== "caption") this.#frame.table!.startSection(name);
  }

  close(element: ShownElement): void {
    const { name, traits, attributes } = element;
    const code = this.#code;
    if (code) {
      code.close(element);
      if (code.depth > 0) return;
      this.#frame.blocks.push(md.codeBlock(code.code, code.language ?? ""));
      this.#code = this.#language = undefined;
    } else if (name === "picture") this.#images.addSource();
    else if (traits & (is.BLOCK | is.TABLE_PART)) {
      // The kind of an alert says what its usual title does.
      if (
        name === "p" &&
        attributes.class?.includes("markdown-alert-title") &&
        this.#inline.isOnly(ALERT_TITLE)
      )
        this.#inline.take();
      this.#boundary(name);
      if (name === "p") this.#isInParagraph = false;
      else if (isFrame(name) || alertOf(element)) this.#closeFrame(alertOf(element));
      else if (name === "thead" || name === "tfoot") this.#frame.table!.startSection("tbody");
      else if (traits & is.HEADING && this.#heading) {
        this.#frame.blocks.push(md.heading(this.#heading, []));
        this.#heading = 0;
      }
    }
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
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
