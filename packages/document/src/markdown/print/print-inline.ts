// CommonMark 0.31.2, section 6.
import { chooseDelimiters, hasDelimiters } from "./choose-delimiters.js";
import {
  CLOSING_DOLLAR,
  characterReference,
  escapeDollars,
  escapeLiteral,
  escapeText,
} from "./escape-text.js";
import type { Inline, Mark, Place } from "./inline.js";

const AS_PLAIN_TEXT = { isInLink: true, isAtLineStart: false, isBeforeMarkup: false, isLone: () => false };

/** A run of backticks that the text does not have, and at least `least` long. */
export function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function printCode(code: string, place: Place, isInLink: boolean): string {
  // Renderers do not agree on a backslash before a bar in a table, and `]:` can make a link a definition.
  if ((place === "cell" && code.includes("\\|")) || (isInLink && code.includes("]:")))
    return `<code>${escapeText(code, AS_PLAIN_TEXT)}</code>`;
  const fence = code.includes("`") ? fenceFor(code, 1) : "`";
  const padding =
    /^`|`$/.test(code) || (code.startsWith(" ") && code.endsWith(" ") && code.trim() !== "") ? " " : "";
  return fence + padding + code + padding + fence;
}

/** Spaces mean nothing to TeX, and keep it from being a tag or a link where Markdown has no formulas. */
export const harmlessTex = (tex: string) =>
  tex.replace(/<(?=[a-z/!?])|\](?=[(:])/gi, "$& ").replace(/\$\$/g, "$ $");

/** GitHub's form with backticks works beside a word too, and around a dollar. */
function printMath(source: string, isDisplay: boolean, touchesWord: boolean): string {
  const tex = harmlessTex(source).replace(/\s*\n\s*/g, " ");
  if (isDisplay) return `$$${tex}$$`;
  return touchesWord || /(?<!\\)\$/.test(tex) ? `$\`${tex}\`$` : `$${tex}$`;
}

function printTarget(url: string, title: string | undefined): string {
  if (!title && !/[\0- \x7f<>();\\]/.test(url)) return `(${url})`;
  const escaped = escapeLiteral(url);
  const isBare = !/[\0- \x7f<>()]/.test(url.replace(/\([^\0- \x7f<>()]*\)/g, "")) && (url !== "" || !title);
  const destination = isBare ? escaped : `<${escaped.replace(/[<>]/g, "\\$&")}>`;
  if (!title) return `(${destination})`;
  return `(${destination} "${escapeLiteral(title)
    .replaceAll('"', '\\"')
    .replace(/[\r\n]/g, characterReference)}")`;
}

function isAutolink({ href = "", title }: Mark, text: string): boolean {
  if (title || !href.endsWith(text) || /&#?\w+;|\|/.test(text)) return false;
  if (href === `mailto:${text}`) return /^[\w.+-]+@[a-z\d]+(?:[.-][a-z\d]+)*$/i.test(text);
  return href === text && /^[a-z][a-z\d+.-]{1,31}:[^\0- \x7f<>\\]*$/i.test(text);
}

/** Tells whether a character that could be a delimiter is the only one that the printed content will have. */
function loneTest(inlines: readonly Inline[]): (character: string) => boolean {
  let all: string | undefined;
  const textOf = (inline: Inline) => {
    if (inline.type === "text") return inline.text;
    if (inline.type === "code") return `\`${inline.text}`;
    if (inline.type === "image") return inline.src + inline.alt + inline.title;
    if (inline.type !== "open") return "";
    const { name, href, title } = inline.mark;
    return hasDelimiters(name) ? "*_~" : `${href}${title}`;
  };
  const answers: Record<string, boolean> = {};
  return (character) => {
    all ??= inlines.map(textOf).join("");
    answers[character] ??= all.indexOf(character) === all.lastIndexOf(character);
    return answers[character];
  };
}

export function printInline(inlines: readonly Inline[], place: Place): string {
  const parts: string[] = [];
  const closers = new Map<number, number>();
  const open: number[] = [];
  const isLone = loneTest(inlines);
  let isInLink = false;
  let closer: number | undefined;
  /** The place of the last inline in which a dollar could end a formula. */
  const lastDollar = () => {
    closer ??= inlines.findLastIndex(
      (inline) => inline.type === "math" || (inline.type === "text" && CLOSING_DOLLAR.test(inline.text)),
    );
    return closer;
  };

  function printText(text: string, index: number): string {
    const previous = index > 0 ? inlines[index - 1] : undefined;
    const next = inlines[index + 1];
    const startsLine = !previous || previous.type === "break";
    const isBeforeMarkup = next !== undefined;
    let printed = escapeText(text, {
      isInLink,
      isLone,
      isBeforeMarkup,
      isAtLineStart: startsLine && place === "paragraph",
    });
    if (printed.includes("$")) printed = escapeDollars(printed, index < lastDollar());
    // A renderer trims the wider kinds of space from the edges too.
    if (startsLine && printed.trimStart() !== printed) printed = printed.replace(/^\s/, characterReference);
    if (!next && printed.trimEnd() !== printed)
      printed =
        printed.slice(0, -1) + (text.at(-2) === "\\" ? "\\" : "") + characterReference(printed.at(-1)!);
    // These would make a link or a definition of the reference.
    if (previous?.type === "footnote")
      printed = printed.replace(
        index === 1 || inlines[index - 2]?.type === "break" ? /^[(:[]/ : /^[([]/,
        "\\$&",
      );
    const isBeforeBracket = next?.type === "footnote" || (next?.type === "open" && next.mark.name === "a");
    return isBeforeBracket && printed.endsWith("!") ? `${printed.slice(0, -1)}\\!` : printed;
  }

  function printClose(mark: Mark, index: number): string {
    const start = open.pop()!;
    if (hasDelimiters(mark.name)) closers.set(start, index);
    if (mark.name !== "a") return `</${mark.name}>`;
    isInLink = false;
    const only = index === start + 2 ? inlines[start + 1] : undefined;
    if (only?.type !== "text" || !isAutolink(mark, only.text))
      return `]${printTarget(mark.href!, mark.title)}`;
    [parts[start], parts[start + 1]] = ["<", only.text];
    return ">";
  }

  function touchesWord(index: number): boolean {
    const next = inlines[index + 1];
    return (
      /[a-z\d$]$/i.test(parts[index - 1] ?? "") || (next?.type === "text" && /^[a-z\d$]/i.test(next.text))
    );
  }

  function printOne(inline: Inline, index: number): string {
    switch (inline.type) {
      case "text":
        return printText(inline.text, index);
      case "code":
        return printCode(inline.text, place, isInLink);
      case "image":
        if (inline.src === "") return printText(inline.alt, index);
        return `![${escapeText(inline.alt, AS_PLAIN_TEXT)}]${printTarget(inline.src, inline.title)}`;
      case "raw":
        return place === "paragraph" ? inline.text : inline.text.replace(/\n+/g, "<br>");
      case "math":
      case "displayMath":
        return printMath(
          place === "cell" ? inline.text.replaceAll("\\|", "\\Vert ") : inline.text,
          inline.type === "displayMath",
          touchesWord(index),
        );
      case "footnote":
        return `[^${inline.text}]`;
      case "task":
        // With nothing after it, the box would be read as text.
        return (
          (inline.isDone ? "[x]" : "[ ]") + (inlines.length === 1 && place === "paragraph" ? " &nbsp;" : "")
        );
      case "break":
        return place === "paragraph" ? "\\\n" : "<br>";
      case "open":
        open.push(index);
        isInLink ||= inline.mark.name === "a";
        return inline.mark.name === "a" ? "[" : `<${inline.mark.name}>`;
      case "close":
        return printClose(inline.mark, index);
    }
  }

  for (let index = 0; index < inlines.length; index++) parts.push(printOne(inlines[index]!, index));
  if (closers.size > 0) chooseDelimiters(inlines, parts, closers);
  const text = parts.join("");
  if (place === "cell") return text.replaceAll("|", "\\|");
  if (place === "heading") return text.endsWith("#") ? text.replace(/(?<=^| )(?=#+$)/, "\\") : text;
  // A task's box, a table of contents, an alert, or a link's definition.
  return inlines[0]?.type === "text" &&
    /^\[(?:[ xX]\]|TOC\]$|![a-zA-Z]+\](?:$|\\\n)|(?:[^\]\\]|\\.){0,1000}\]:)/s.test(text)
    ? `\\${text}`
    : text;
}

/** Plain text as the content of a table cell. */
export function printCellText(text: string): string {
  if (/^[\p{L}\p{N} .,:/@-]*$/u.test(text)) return text.trim();
  const lines = text.trim().split(/\r\n?|\n/);
  const inlines = lines.flatMap((line): Inline[] => [
    { type: "break" },
    ...(line ? [{ type: "text" as const, text: line }] : []),
  ]);
  return printInline(inlines.slice(1), "cell");
}
