import { limitExceeded } from "@sundry/core/internal";
import type { Format } from "../html/read/active-formats.js";
import { collapseSpaces } from "../html/read/collapse-spaces.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import { type HtmlVisitor, MATH_WARNING } from "../html/read/walk-html.js";
import * as md from "../markdown/print/blocks.js";
import * as is from "../markup/element-traits.js";
import { CodeBuilder, isCopiedCode, languageOf } from "./code-builder.js";
import { formatsFor, InlineBuilder, styleReader } from "./inline-builder.js";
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
}

export interface WriterSettings {
  readonly urls: UrlResolver;
  readonly maxDepth: number;
  readonly warnings: Set<string>;
  checkPadding(count: number): void;
}

const isList = (name: string) => name === "ul" || name === "ol" || name === "menu" || name === "dir";
const isCell = (name: string) => name === "td" || name === "th";
const isFrame = (name: string) =>
  name === "li" || isCell(name) || isList(name) || name === "table" || name === "blockquote";
const isEmbedded = (name: string) =>
  name === "video" || name === "audio" || name === "embed" || name === "canvas";

/** Builds Markdown blocks from what shows on a page. */
export class MarkdownWriter implements HtmlVisitor {
  readonly formatsFor = formatsFor;
  readonly #settings: WriterSettings;
  readonly #inline = new InlineBuilder();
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
      this.#settings.warnings.add(
        "Markdown lists count up by one in digits, so a list has other numbers than it had.",
      );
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
        this.#settings.warnings.add(
          "Markdown has no cells that span rows or columns, so empty cells fill their place.",
        ),
      checkPadding: (count) => {
        this.#paddedCells = before + count;
        this.#settings.checkPadding(this.#paddedCells);
      },
    });
  }

  #closeFrame(): void {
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
    if (name === "blockquote") outer.blocks.push(md.quote(blocks, isInTable));
    else if (name === "li") outer.blocks.push(md.list([blocks], undefined, undefined, isInTable));
    else if (items?.length) outer.blocks.push(md.list(items, start, outer.blocks.at(-1), isInTable));
    else for (const block of items ? blocks : this.#finishTable(frame)) outer.blocks.push(block);
  }

  #addImage(attributes: Attributes, formats: readonly Format[]): void {
    const { srcset = "", src = /\S*[^\s,]/.exec(srcset)?.[0] ?? "", title } = attributes;
    const alt = collapseSpaces(attributes.alt ?? "").trim();
    // A page that loads its images lazily has a placeholder in `src`.
    const source = src === "" || src.startsWith("data:") ? attributes["data-src"] || src : src;
    const url = source.trim() && this.#settings.urls.image(source);
    const style = this.#styleOf(formats);
    if (url) this.#inline.add({ type: "image", src: url, alt, title }, style.marks);
    else this.#inline.addText(alt, style);
  }

  #openInline(name: string, attributes: Attributes, formats: readonly Format[]): void {
    if (name === "br") this.#inline.addBreak();
    else if (name === "img") this.#addImage(attributes, formats);
    else if (name === "base") this.#settings.urls.setBase(attributes.href);
    else if (name === "option" || name === "button") this.#inline.addSpace();
    else if (name === "math") this.#settings.warnings.add(MATH_WARNING);
    else if (isEmbedded(name))
      this.#settings.warnings.add("Left out video, audio or other embedded content.");
    else if (name === "input" && attributes.type?.toLowerCase() === "checkbox") {
      const { name: holder, blocks } = this.#frame;
      if (!isCell(holder) && !(holder === "li" && blocks.length === 0 && this.#inline.isEmpty)) return;
      this.#inline.add({ type: "task", isDone: attributes.checked !== undefined }, []);
      this.#inline.addSpace();
    }
  }

  open(name: string, traits: number, attributes: Attributes, formats: readonly Format[]): void {
    const code = this.#code;
    if (code) {
      const language = name === "code" ? languageOf(attributes) : undefined;
      // One `pre` may hold the same sample in several languages, which a style sheet shows one at a time.
      const isAnother = language && code.classes !== undefined && code.classes !== attributes.class;
      if (isAnother && code.depth === 1 && code.code !== "") {
        this.#frame.blocks.push(md.codeBlock(code.code, code.language!));
        code.code = "";
      }
      if (language && code.code === "") [code.language, code.classes] = [language, attributes.class];
      code.open(name, traits, attributes);
      return;
    }
    if (!(traits & (is.BLOCK | is.TABLE_PART | is.PREFORMATTED))) {
      this.#openInline(name, attributes, formats);
      return;
    }
    // A task's box may stand before the paragraph that it belongs to.
    if (!this.#inline.isOnlyTask || !(name === "p" || name === "div")) this.#boundary(name);
    if (name === "p") this.#isInParagraph = true;
    else if (name === "div" && isCopiedCode(attributes)) this.#code = new CodeBuilder(undefined);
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

  close(name: string, traits: number): void {
    const code = this.#code;
    if (code) {
      code.close(name, traits);
      if (code.depth > 0) return;
      this.#frame.blocks.push(md.codeBlock(code.code, code.language ?? ""));
      this.#code = this.#language = undefined;
    } else if (traits & (is.BLOCK | is.TABLE_PART)) {
      this.#boundary(name);
      if (name === "p") this.#isInParagraph = false;
      else if (isFrame(name)) this.#closeFrame();
      else if (name === "thead" || name === "tfoot") this.#frame.table!.startSection("tbody");
      else if (traits & is.HEADING && this.#heading) {
        this.#frame.blocks.push(md.heading(this.#heading, []));
        this.#heading = 0;
      }
    }
  }

  text(text: string, formats: readonly Format[], keepsSpaces: boolean): void {
    if (this.#code) {
      if (text !== "") this.#code.text(text);
      return;
    }
    const style = this.#styleOf(formats);
    // An empty link to a place on the page is only a heading's anchor.
    const isEmptyLink = text === "" && style.marks.at(-1)?.href?.includes("#") === false;
    if (isEmptyLink) this.#inline.add({ type: "text", text }, style.marks);
    else if (keepsSpaces) this.#inline.addLines(text, style);
    else this.#inline.addText(text, style);
  }
}
