import type { Lexer, MarkedExtension, Parser, Token, Tokens } from "marked";

const REFERENCE = /^\[\^([^\s[\]]+)\]/;
const DEFINITION = /^ {0,3}\[\^([^\s[\]]+)\]:[ \t]*/;
const NEXT_DEFINITION = /\n {0,3}\[\^[^\s[\]]+\]:/;
/** The next line that is not blank, with the blank ones before it. */
const NEXT_LINE = /(\n[ \t\n]*(?=\n))?\n([^\n]*)/y;
const INDENT = /^(?: {4}| {0,3}\t)/gm;

interface Note {
  tokens: Token[];
  /** True once the renderer has met its definition. marked reads some quotes twice, but renders them once. */
  placed: boolean;
  /** From 1, in the order of first use. */
  number: number;
  uses: number;
}

/** Without a definition there are no footnotes. A bare `[^` is more often a regular expression in code. */
export const mayDefineNote = (markdown: string) =>
  markdown.includes("[^") && /\[\^[^\s[\]]+\]:/.test(markdown);

function keyOf(label: string): string {
  return label.toLowerCase().toUpperCase();
}

/** No heading's id has a colon, so these never clash with one. */
function referenceId(note: Note, use: number): string {
  return `fnref:${note.number}${use > 1 ? `:${use}` : ""}`;
}

/** Finds a definition that interrupts a paragraph. marked passes the paragraph without its first character. */
function findDefinition(lexer: Lexer, source: string): number {
  const start = source.startsWith("\n") ? 1 : 0;
  const length = lexer.tokenizer.rules.block.paragraph.exec(source.slice(start))?.[0].length ?? 0;
  return source.slice(0, start + length).search(NEXT_DEFINITION);
}

/** Finds the end of a note: it takes indented lines, and lines that go on with its paragraph. */
function endOfNote(lexer: Lexer, source: string): number {
  const { paragraph } = lexer.tokenizer.rules.block;
  for (let end = source.indexOf("\n"); end !== -1; end = NEXT_LINE.lastIndex) {
    NEXT_LINE.lastIndex = end;
    const [, blank, line = ""] = NEXT_LINE.exec(source) ?? [];
    if (line.search(INDENT) === 0) continue;
    if (blank !== undefined || DEFINITION.test(line) || paragraph.exec(`x\n${line}`)?.[0] === "x") return end;
  }
  return source.length;
}

/** Footnotes as on GitHub, for one document: `[^label]` in the text, and `[^label]: The note.` anywhere. */
export class Footnotes {
  readonly #notes = new Map<string, Note>();
  readonly #used: Note[] = [];
  #repeated = false;

  extension(): MarkedExtension {
    const footnotes = this;
    return {
      extensions: [
        {
          name: "footnoteDefinition",
          level: "block",
          start(source) {
            return findDefinition(this.lexer, source);
          },
          tokenizer(source) {
            return footnotes.#readDefinition(this.lexer, source);
          },
          renderer: ({ key, tokens = [] }) => this.#place(this.#notes.get(key)!, tokens),
        },
        {
          name: "footnoteReference",
          level: "inline",
          tokenizer(source) {
            return this.lexer.state.inLink ? undefined : footnotes.#readReference(source);
          },
          renderer: ({ key }) => this.#renderReference(this.#notes.get(key)!),
        },
      ],
    };
  }

  /** Writes the notes that the document refers to, each with links back. */
  renderNotes(parser: Parser): string {
    // A note may refer to further notes, which join the list while it is walked.
    const bodies: string[] = [];
    for (const note of this.#used) bodies.push(parser.parse(note.tokens));
    const items = this.#used.map((note, index) => {
      let links = "";
      for (let use = 1; use <= note.uses; use++) {
        links += ` <a href="#${referenceId(note, use)}" class="footnote-backref" aria-label="Back to the text">↩</a>`;
      }
      const body = bodies[index]!;
      const linked = body.endsWith("</p>\n")
        ? body.slice(0, -"</p>\n".length) + links
        : `${body}<p>${links.trim()}`;
      return `<li id="fn:${note.number}">\n${linked}</p>\n</li>\n`;
    });
    return items.length > 0 ? `<section class="footnotes">\n<ol>\n${items.join("")}</ol>\n</section>\n` : "";
  }

  /** Tells, after `renderNotes`, whether the text of some note is missing from the output. */
  leftSomeOut(): boolean {
    return this.#repeated || this.#used.length < this.#notes.size;
  }

  #readDefinition(lexer: Lexer, source: string): Tokens.Generic | undefined {
    const match = DEFINITION.exec(source);
    if (!match) return undefined;
    const raw = source.slice(0, endOfNote(lexer, source));
    const { top } = lexer.state;
    lexer.state.top = true;
    const tokens = lexer.blockTokens(raw.slice(match[0].length).replace(INDENT, ""));
    lexer.state.top = top;
    const key = keyOf(match[1]!);
    if (!this.#notes.has(key)) this.#notes.set(key, { tokens, placed: false, number: 0, uses: 0 });
    return { type: "footnoteDefinition", raw, key, tokens };
  }

  #readReference(source: string): Tokens.Generic | undefined {
    const match = REFERENCE.exec(source);
    if (!match) return undefined;
    const key = keyOf(match[1]!);
    return this.#notes.has(key) ? { type: "footnoteReference", raw: match[0], key } : undefined;
  }

  #place(note: Note, tokens: Token[]): string {
    if (note.placed) this.#repeated = true;
    else note.tokens = tokens;
    note.placed = true;
    return "";
  }

  #renderReference(note: Note): string {
    note.number ||= this.#used.push(note);
    const id = referenceId(note, ++note.uses);
    return `<sup class="footnote-ref"><a href="#fn:${note.number}" id="${id}">${note.number}</a></sup>`;
  }
}
