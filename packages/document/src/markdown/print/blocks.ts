// CommonMark 0.31.2, sections 4 and 5.
import { escapeLiteral } from "./escape-text.js";
import type { Inline } from "./inline.js";
import { fenceFor, harmlessTex, printInline } from "./print-inline.js";

/** A finished block. It is printed once it is known whether it stands alone or in a table's cell. */
export interface Block {
  /** `text` is a paragraph that had no `<p>`, as in a tight list. */
  readonly kind: "paragraph" | "text" | "heading" | "code" | "rule" | "quote" | "list" | "table";
  /** A list's bullet, or the mark after its numbers. */
  readonly marker?: string;
  /** Set on a list that cannot start right below a line of text. */
  readonly needsBlankLine?: boolean;
  print(): string;
  /** On one line, with HTML for what Markdown has only as blocks. */
  printInCell(): string;
}

/** Prints at once, so that no printing recurses into nested blocks. */
export function printed(block: Omit<Block, "print" | "printInCell">, text: string, inCell: string): Block {
  return {
    kind: block.kind,
    marker: block.marker ?? "",
    needsBlankLine: block.needsBlankLine ?? false,
    print: () => text,
    printInCell: () => inCell,
  };
}

export function paragraph(kind: "paragraph" | "text", inlines: readonly Inline[]): Block {
  return {
    kind,
    print: () => printInline(inlines, "paragraph"),
    printInCell: () => printInline(inlines, "cell"),
  };
}

export function heading(level: number, inlines: readonly Inline[]): Block {
  return {
    kind: "heading",
    print: () => "#".repeat(level) + (inlines.length > 0 ? ` ${printInline(inlines, "heading")}` : ""),
    printInCell: () => printInline(inlines, "cell"),
  };
}

export function codeBlock(code: string, language: string): Block {
  const lines = code === "" || code.endsWith("\n") ? code : `${code}\n`;
  const asInlines = (line: string): Inline[] =>
    line ? [{ type: "break" }, { type: "code", text: line }] : [{ type: "break" }];
  return {
    kind: "code",
    print() {
      const fence = fenceFor(code, 3);
      return `${fence}${escapeLiteral(language).replaceAll("`", "&#96;")}\n${lines}${fence}`;
    },
    printInCell: () => printInline(lines.slice(0, -1).split("\n").flatMap(asInlines).slice(1), "cell"),
  };
}

export function mathBlock(tex: string): Block {
  const inline = printInline([{ type: "displayMath", text: tex }], "paragraph");
  const lines = harmlessTex(tex).replace(/\n\s*\n/g, "\n");
  return printed(
    { kind: "paragraph" },
    tex.includes("\n") ? `$$\n${lines}\n$$` : inline,
    printInline([{ type: "displayMath", text: tex }], "cell"),
  );
}

/** In a list item, `---` would underline the text above it, or make a rule of the bullet too. */
export const rule = (isInItem: boolean) => printed({ kind: "rule" }, isInItem ? "***" : "---", "<hr>");

const isText = ({ kind }: Block) => kind === "text" || kind === "paragraph";

/** Whether `next` starts a block of its own on the line right below `previous`. */
function mayFollow(previous: Block, next: Block): boolean {
  if (previous.kind === "heading" || previous.kind === "code" || previous.kind === "rule") return true;
  if (isText(next) || next.kind === "table") return false;
  return !next.needsBlankLine && !(previous.kind === "quote" && next.kind === "quote");
}

export function printBlocks(blocks: readonly Block[], isTight = false): string {
  let text = "";
  for (const [index, block] of blocks.entries()) {
    if (index > 0) text += isTight && mayFollow(blocks[index - 1]!, block) ? "\n" : "\n\n";
    text += block.print();
  }
  return text;
}

export function printBlocksInCell(blocks: readonly Block[]): string {
  const isTagged = ({ kind }: Block) =>
    kind === "list" || kind === "quote" || kind === "table" || kind === "rule";
  const lead = (block: Block, index: number) =>
    index === 0 || isTagged(block) || isTagged(blocks[index - 1]!) ? "" : "<br>";
  return blocks.reduce((text, block, index) => text + lead(block, index) + block.printInCell(), "");
}

/** `alert` is the kind of a GitHub alert, such as `NOTE`. */
export function quote(blocks: readonly Block[], isInTable: boolean, alert?: string): Block {
  const [first] = blocks;
  const gap = first?.needsBlankLine || first?.kind === "table" || first?.kind === "rule" ? "\n\n" : "\n";
  const lines = `${alert ? `[!${alert}]${gap}` : ""}${printBlocks(blocks)}`.split("\n");
  const text = lines.map((line) => (line ? `> ${line}` : ">")).join("\n");
  return printed(
    { kind: "quote" },
    text,
    isInTable ? `<blockquote>${printBlocksInCell(blocks)}</blockquote>` : "",
  );
}

/** A footnote's definition. Only text can start on the line of its label. */
export function footnote(label: string, blocks: readonly Block[]): Block {
  const content = (blocks[0] && !isText(blocks[0]) ? "\n" : " ") + printBlocks(blocks);
  return printed(
    { kind: "paragraph" },
    `[^${label}]:${content.replace(/\n(?!\n)/g, "\n    ")}`.trimEnd(),
    "",
  );
}

const MAX_NUMBER = 999_999_999;

/** `start` is absent for bullets. A list right after one of its kind gets the other marker, or they would be one. */
export function list(
  items: readonly (readonly Block[])[],
  start: number | undefined,
  previous: Block | undefined,
  isInTable: boolean,
): Block {
  const [usual, other] = start === undefined ? ["-", "+"] : [".", ")"];
  const marker = previous?.marker === usual ? other : usual;
  const isTight = !items.some((blocks) => blocks.some(({ kind }) => kind === "paragraph"));
  const texts = items.map((blocks, index) => {
    const lead = start === undefined ? marker : Math.min(start + index, MAX_NUMBER) + marker;
    const content = printBlocks(blocks, isTight);
    if (content === "") return lead;
    // Three bullets with nothing after them would be a rule.
    const gap = /^- -(?:\n|$)/.test(content) ? "\n" : " ";
    return (lead + gap + content).replace(/\n(?!\n)/g, `\n${" ".repeat(lead.length + 1)}`);
  });
  const tag = start === undefined ? "ul" : "ol";
  const cellItems = isInTable ? items.map((blocks) => `<li>${printBlocksInCell(blocks)}</li>`).join("") : "";
  return printed(
    { kind: "list", marker, needsBlankLine: (start ?? 1) !== 1 || !/^\S+ /.test(texts[0]!) },
    texts.join(isTight ? "\n" : "\n\n"),
    `<${tag}${(start ?? 1) === 1 ? "" : ` start="${start}"`}>${cellItems}</${tag}>`,
  );
}
