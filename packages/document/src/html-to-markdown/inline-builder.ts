import type { Format } from "../html/read/active-formats.js";
import { collapseSpaces } from "../html/read/collapse-spaces.js";
import type { Inline, Mark } from "../markdown/print/inline.js";

/** What Markdown makes of the formats in force. */
export interface Style {
  readonly marks: readonly Mark[];
  readonly isCode: boolean;
}

const MARK_NAMES: Readonly<Record<string, string>> = {
  b: "strong",
  strong: "strong",
  i: "em",
  em: "em",
  s: "del",
  strike: "del",
  del: "del",
  ins: "ins",
  kbd: "kbd",
  mark: "mark",
  sub: "sub",
  sup: "sup",
  u: "u",
};

const STYLE_FORMATS = [
  ["b", /font-weight\s*:\s*(?:bold|[6-9]00)/i],
  ["i", /font-style\s*:\s*italic/i],
  ["s", /text-decoration(?:-line)?\s*:[\w\s]{0,40}line-through/i],
  ["sub", /vertical-align\s*:\s*sub/i],
  ["sup", /vertical-align\s*:\s*super/i],
] as const;

/** Word processors write emphasis as a style. */
export const formatsFor = (style: string) =>
  STYLE_FORMATS.filter(([, pattern]) => pattern.test(style)).map(([name]) => name);

const PLAIN: Style = { marks: [], isCode: false };

/** Gives a function from formats to their style. A format has the same mark each time. */
export function styleReader(
  resolveUrl: (url: string) => string | undefined,
): (formats: readonly Format[]) => Style {
  const known = new Map<Format, Mark | undefined>();
  let last = { formats: [] as readonly Format[], style: PLAIN };

  function markOf({ name, attributes: { href, title, style } }: Format): Mark | undefined {
    const url = name === "a" && href !== undefined ? resolveUrl(href) : undefined;
    if (url !== undefined) return { name, href: url, title };
    // Google Docs wraps all that it copies in a `<b>` that is not bold.
    const isUndone = name === "b" && /font-weight\s*:\s*(?:normal|400)/.test(style ?? "");
    return MARK_NAMES[name] && !isUndone ? { name: MARK_NAMES[name] } : undefined;
  }

  return (formats) => {
    if (formats.length === 0) return PLAIN;
    if (formats === last.formats) return last.style;
    const marks: Mark[] = [];
    for (const format of formats) {
      const mark = known.get(format) ?? markOf(format);
      known.set(format, mark);
      const cannotNest = mark?.name === "a" || mark?.name === "del";
      if (mark && !(cannotNest && marks.some(({ name }) => name === mark.name))) marks.push(mark);
    }
    const isCode = formats.some(({ name }) => name === "code" || name === "tt" || name === "samp");
    last = { formats, style: { marks, isCode } };
    return last.style;
  };
}

/** Gathers inline content. Spaces and breaks wait for the next content, so they land outside the marks around them. */
export class InlineBuilder {
  #inlines: Inline[] = [];
  #marks: readonly Mark[] = [];
  #space = "";
  #breaks = 0;

  get isEmpty(): boolean {
    return this.#inlines.length === 0;
  }

  get isOnlyTask(): boolean {
    return this.#inlines.length === 1 && this.#inlines[0]!.type === "task";
  }

  #append(type: "text" | "code", text: string): void {
    const last = this.#inlines.at(-1);
    if (last?.type === type) last.text += text;
    else if (text !== "") this.#inlines.push({ type, text });
  }

  #closeMarks(kept: number): void {
    for (let index = this.#marks.length - 1; index >= kept; index--)
      this.#inlines.push({ type: "close", mark: this.#marks[index]! });
  }

  /** Writes what waits, and moves to the marks of the next content. */
  #enter(marks: readonly Mark[]): void {
    const open = this.#marks;
    const isTouching = this.#space === "" && this.#breaks === 0;
    const goesOn = (mark: Mark, next?: Mark) =>
      mark === next || (isTouching && mark.name !== "a" && mark.name === next?.name);
    let kept = 0;
    while (kept < open.length && goesOn(open[kept]!, marks[kept])) kept++;
    this.#closeMarks(kept);
    const startsLine = this.isEmpty || this.#breaks > 0;
    if (this.isEmpty) this.#breaks = 0;
    for (; this.#breaks > 0; this.#breaks--) this.#inlines.push({ type: "break" });
    const space = collapseSpaces(this.#space);
    this.#append("text", startsLine && space.startsWith(" ") ? space.slice(1) : space);
    for (let index = kept; index < marks.length; index++)
      this.#inlines.push({ type: "open", mark: marks[index]! });
    this.#marks = marks;
    this.#space = "";
  }

  addText(text: string, { marks, isCode }: Style): void {
    let start = text.length - text.trimStart().length;
    let end = start === text.length ? 0 : text.trimEnd().length;
    // Spaces in code are content, but the indentation of the HTML around it is not.
    if (isCode && !text.slice(0, start).includes("\n")) start = 0;
    if (isCode && !text.slice(end).includes("\n")) end = text.length;
    this.#space += text.slice(0, start);
    if (start >= end) return;
    this.#enter(marks);
    const content = text.slice(start, end);
    if (isCode) this.#append("code", /[\n\r]/.test(content) ? collapseSpaces(content) : content);
    else this.#append("text", collapseSpaces(content));
    this.#space = text.slice(end);
  }

  /** Text whose line ends and indentation show. */
  addLines(text: string, style: Style): void {
    for (const [index, line] of text.split("\n").entries()) {
      if (index > 0) this.addBreak();
      const startsLine = this.isEmpty || this.#breaks > 0;
      const indent = (spaces: string) => spaces.replaceAll("\t", "    ").replaceAll(" ", "\xa0");
      this.addText(startsLine ? line.replace(/^[ \t]+/, indent) : line, style);
    }
  }

  add(inline: Inline, marks: readonly Mark[]): void {
    this.#enter(marks);
    this.#inlines.push(inline);
  }

  addSpace(): void {
    this.#space += " ";
  }

  addBreak(): void {
    this.#space = "";
    this.#breaks++;
  }

  /** Gives the content so far, and starts again. */
  take(): Inline[] {
    this.#closeMarks(0);
    if (!this.isEmpty && this.#breaks === 0 && this.#space !== "")
      this.#append("text", collapseSpaces(this.#space).replace(/ $/, ""));
    const inlines = this.#inlines;
    this.#inlines = [];
    this.#marks = PLAIN.marks;
    this.#space = "";
    this.#breaks = 0;
    return inlines;
  }
}
