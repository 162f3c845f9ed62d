import { Tokenizer, type Tokens } from "marked";
import type { Limits } from "../settings/limits.js";
import { readMathBlock } from "./math.js";
import { LAZY_LINES } from "./metered-rules.js";

/** The first line that is blank, or that starts with something other than plain text. */
const NOTABLE_LINE = /\n {0,3}(?:$|[-=\n#>`~<*+_|:\d\t])/g;
const DELIMITER_ROW = /\n {0,3}[-:|]/y;

const SPACE = 0x20;
const TAB = 0x09;

const SPACED_DEFINITION = /^( {0,3}\[[^\]\n]+\]:)([^\n\xa0]*\xa0[^\n]*)/;
const SPACED_LINES = /(?:\n *\xa0[ \xa0]*(?=\n))+/y;

/** Only an indent or one of its `markers` can start a block. Looking at one character spares most blocks most rules. */
function mayStart(source: string, markers: string): boolean {
  const first = source.charCodeAt(0);
  for (let index = 0; index < markers.length; index++) if (markers.charCodeAt(index) === first) return true;
  return first === SPACE || first === TAB;
}

/** Counts the cells of a table row, as marked splits it. */
function countCells(row: string): number {
  return row
    .replace(/\\./g, "x")
    .trim()
    .replace(/^\||\|$/g, "")
    .split("|").length;
}

/** marked's tokenizer, with the steps that can read a block more than once made linear or metered. */
export class BlockTokenizer extends Tokenizer {
  /** True once a table row had more cells than its header. GFM drops them. */
  droppedCells = false;
  readonly #limits: Limits;
  readonly #tables: boolean;
  readonly #math: boolean;

  /** `math` tells that the text may hold formulas between `$$`. */
  constructor(limits: Limits, tables: boolean, math: boolean) {
    super();
    this.#math = math;
    this.#limits = limits;
    this.#tables = tables;
  }

  /** This runs before every block, and marked copies a paragraph each time that it adds a block to it. */
  override space(source: string): Tokens.Space | undefined {
    const last = this.lexer.state.lastToken;
    if (last?.type === "paragraph" || last?.type === "text") {
      this.#limits.copy(last.raw.length, `a very long paragraph, or ${LAZY_LINES}`);
    }
    return mayStart(source, "\n") ? super.space(source) : undefined;
  }

  override code(source: string): Tokens.Code | undefined {
    return mayStart(source, "") ? super.code(source) : undefined;
  }

  override heading(source: string): Tokens.Heading | undefined {
    return mayStart(source, "#") ? super.heading(source) : undefined;
  }

  override hr(source: string): Tokens.Hr | undefined {
    return mayStart(source, "-*_") ? super.hr(source) : undefined;
  }

  override blockquote(source: string): Tokens.Blockquote | undefined {
    return mayStart(source, ">") ? super.blockquote(source) : undefined;
  }

  override list(source: string): Tokens.List | undefined {
    return mayStart(source, "-*+0123456789") ? super.list(source) : undefined;
  }

  override html(source: string): Tokens.HTML | undefined {
    return mayStart(source, "<") ? super.html(source) : undefined;
  }

  override fences(source: string): Tokens.Code | undefined {
    if (!mayStart(source, "`~$")) return undefined;
    return (this.#math && readMathBlock(source, 0)) || super.fences(source);
  }

  /** A no-break space, as editors leave one after a definition, would make a paragraph of it and of all that follow. */
  override def(source: string): Tokens.Def | undefined {
    if (!mayStart(source, "[")) return undefined;
    let definition = super.def(source);
    const [, label, rest] = (!definition && SPACED_DEFINITION.exec(source)) || [];
    if (rest) definition = super.def(label + rest.replaceAll("\xa0", " "));
    if (!definition) return undefined;
    SPACED_LINES.lastIndex = definition.raw.length;
    return SPACED_LINES.test(source)
      ? { ...definition, raw: source.slice(0, SPACED_LINES.lastIndex) }
      : definition;
  }

  override table(source: string): Tokens.Table | undefined {
    DELIMITER_ROW.lastIndex = Math.max(0, source.indexOf("\n"));
    if (!this.#tables || !DELIMITER_ROW.test(source)) return undefined;
    const table = super.table(source);
    if (table)
      this.droppedCells ||= table.raw.split("\n").some((row) => countCells(row) > table.header.length);
    return table;
  }

  /** marked's rule is slow, and most paragraphs reach a blank line without anything like an underline. */
  override lheading(source: string): Tokens.Heading | undefined {
    const lineEnd = source.indexOf("\n");
    if (lineEnd < 0) return undefined;
    NOTABLE_LINE.lastIndex = lineEnd;
    if (!NOTABLE_LINE.test(source) || source[NOTABLE_LINE.lastIndex - 1] === "\n") return undefined;
    const end = this.#math ? (this.rules.block.paragraph.exec(source)?.[0].length ?? 0) + 1 : 0;
    return super.lheading(end && readMathBlock(source, end) ? source.slice(0, end) : source);
  }

  /** Takes a whole paragraph of a list item. marked takes one line, and looks ahead from each. */
  override text(source: string): Tokens.Text | undefined {
    if (this.options.pedantic) return super.text(source);
    let end = source.length;
    for (const findStart of this.options.extensions?.startBlock ?? []) {
      const start = findStart.call({ lexer: this.lexer }, source.slice(1));
      if (typeof start === "number" && start >= 0) end = Math.min(end, start + 1);
    }
    const paragraph = this.paragraph(source.slice(0, end));
    return paragraph && { type: "text", raw: paragraph.raw, text: paragraph.text, tokens: paragraph.tokens };
  }
}
