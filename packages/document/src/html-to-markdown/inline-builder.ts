import { collapseSpaces } from "../html/read/collapse-spaces.js";
import type { Inline, Mark } from "../markdown/print/inline.js";
import { PLAIN, type Style } from "./style-reader.js";

const NOTHING: readonly Inline[] = [];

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

  isOnly(pattern: RegExp): boolean {
    return pattern.test(this.#inlines.map((inline) => ("text" in inline ? inline.text : "")).join(""));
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
    // Most text of a page is the indentation of its tags.
    if (!isCode && !/[^ \t\n]/.test(text)) {
      if (text !== "" && !this.#space.endsWith(" ")) this.#space += " ";
      return;
    }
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

  dropSpace(): void {
    this.#space = "";
  }

  addBreak(): void {
    this.#space = "";
    this.#breaks++;
  }

  /** Gives the content so far, and starts again. */
  take(): readonly Inline[] {
    if (this.isEmpty) {
      [this.#space, this.#breaks] = ["", 0];
      return NOTHING;
    }
    this.#closeMarks(0);
    if (this.#breaks === 0 && this.#space !== "")
      this.#append("text", collapseSpaces(this.#space).replace(/ $/, ""));
    const inlines = this.#inlines;
    this.#inlines = [];
    this.#marks = PLAIN.marks;
    this.#space = "";
    this.#breaks = 0;
    return inlines;
  }
}
