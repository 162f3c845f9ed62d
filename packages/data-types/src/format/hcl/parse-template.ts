// HCL Native Syntax Specification, "Templates". A decoded string is a template too, as in HCL's JSON syntax:
// backslash escapes are resolved, while `${…}`, `%{…}`, `$${` and `%%{` stay as written.
import { isSundryError } from "@sundry/core";
import { parseForIntro, parseValue } from "./parse-expression.js";
import type { Scanner } from "./scanner.js";

/** Text at the even places, and between them interpolations and directives as written. */
export type Parts = string[];

const QUOTED_STOP = /["\n]|\\[\s\S]|\$\$?\{|%%?\{/g;
const BARE_STOP = /\n|\$\$?\{|%%?\{/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

function parseDirective(scanner: Scanner, open: string[]): void {
  const { start } = scanner;
  const keyword = scanner.name();
  if (keyword === "if") parseValue(scanner);
  else if (keyword === "for") parseForIntro(scanner);
  else {
    const closed = open.pop();
    const fits =
      closed === "for"
        ? keyword === "endfor"
        : closed && (keyword === "endif" || (keyword === "else" && closed === "if"));
    if (!fits) throw scanner.error("the directive is not known, or does not belong here", start);
    if (keyword !== "else") return;
  }
  open.push(keyword);
}

/** Parses the interpolation or directive that opens at `start`, and gives its source. */
function parseSequence(scanner: Scanner, start: number, open: string[]): string {
  const { text } = scanner;
  const outer = scanner.enter(true);
  scanner.end = start + (text[start + 2] === "~" ? 3 : 2);
  scanner.next();
  if (text[start] === "$") parseValue(scanner);
  else parseDirective(scanner, open);
  if (scanner.token !== "}" && scanner.token !== "~}") throw scanner.expected('"}"');
  scanner.leave(outer);
  return text.slice(start, scanner.end);
}

/**
 * Reads a template from the scanner's `end`, and leaves `end` where its content stops: at a quote, at a line
 * for which `isLastLine` holds, or without that at the end of the text. Backslashes are left as they are.
 */
function parseParts(scanner: Scanner, stops: RegExp, isLastLine?: (start: number) => boolean): Parts {
  const { text, start } = scanner;
  const parts: Parts = [];
  const open: string[] = [];
  let textStart = scanner.end;
  let at = textStart;
  for (let isDone = isLastLine?.(at); !isDone; ) {
    stops.lastIndex = at;
    const { 0: stop = "", index = text.length } = stops.exec(text) ?? ({} as Partial<RegExpExecArray>);
    at = index + stop.length;
    if (stop === "${" || stop === "%{") {
      parts.push(text.slice(textStart, index), parseSequence(scanner, index, open));
      at = textStart = scanner.end;
    } else if (stop === '"') {
      [at, isDone] = [index, true];
    } else if (stops === QUOTED_STOP ? stop === "" || stop === "\n" : stop === "" && isLastLine) {
      throw scanner.error(
        isLastLine ? "a heredoc never closes" : "a string does not close on its line",
        start,
      );
    } else {
      isDone = stop === "" || (stop === "\n" && isLastLine?.(at));
    }
  }
  if (open.length > 0) throw scanner.error(`a template's "${open.at(-1)}" never ends`, start);
  parts.push(text.slice(textStart, at));
  scanner.end = at;
  return parts;
}

/** Runs a parser on trial, and gives `undefined` for a syntax error. */
export function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (isSundryError(error, "INVALID_INPUT")) return undefined;
    throw error;
  }
}

/** The parts of a scanner's whole text as a decoded string, or `undefined` when it is no valid template. */
export const splitTemplate = (scanner: Scanner) => attempt(() => parseParts(scanner, BARE_STOP));

/** The characters that the text of a quoted string stands for. */
function resolveEscapes(scanner: Scanner, source: string, start: number): string {
  return source.replace(
    /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|\$\$\{|%%\{/gs,
    (found, short, long, letter) => {
      if (!found.startsWith("\\")) return found.slice(1);
      const code = Number.parseInt(short ?? long, 16);
      const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      const character = isCharacter ? String.fromCodePoint(code) : ESCAPES[letter];
      if (!character)
        throw scanner.error("a string has an escape that is not valid. Write a backslash as \\\\", start);
      return character;
    },
  );
}

export const doubleOpeners = (text: string) => text.replace(/([$%])\{/g, "$1$&");

function readQuoted(scanner: Scanner): Parts {
  const parts = parseParts(scanner, QUOTED_STOP);
  scanner.end++;
  scanner.next();
  return parts;
}

export function parseLabel(scanner: Scanner): string {
  const { start } = scanner;
  const parts = readQuoted(scanner);
  if (parts.length > 1) throw scanner.error("a label cannot hold a template", start);
  return resolveEscapes(scanner, parts[0]!, start);
}

export function parseQuoted(scanner: Scanner): string {
  const { start } = scanner;
  const parts = readQuoted(scanner);
  let template = "";
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 1 || !part.includes("\\")) {
      template += part;
      continue;
    }
    const text = resolveEscapes(scanner, part, start);
    // This is how the encoder writes text that is no valid template, which therefore needs no doubling.
    if (parts.length === 1 && /\\u002[45]\{/.test(part) && !splitTemplate(scanner.within(text))) return text;
    // An escaped `$` just before `${` must not turn that into `$${`.
    const sign = parts[index + 1]?.[0];
    template +=
      sign && text.endsWith(sign)
        ? doubleOpeners(text).replace(/([$%])\1*$/, '${"$&"}')
        : doubleOpeners(text);
  }
  return template;
}

/**
 * Takes the smallest indentation off every line that is not blank. As in HCL itself, what `~` trims is not
 * counted, so a line whose line end before it is trimmed keeps its indentation.
 */
function dedent(parts: Parts): string[] {
  const pieces: string[] = [];
  const lineStarts: number[] = [];
  let least = Infinity;
  let startsLine = true;
  for (const [index, part] of parts.entries()) {
    const lines = index % 2 === 0 ? (part.match(/[^\n]*\n|[^\n]+/g) ?? []) : [part];
    for (const [at, line] of lines.entries()) {
      let kept = at === 0 && parts[index - 1]?.endsWith("~}") ? line.trimStart() : line;
      if (at === lines.length - 1 && parts[index + 1]?.[2] === "~") kept = kept.trimEnd();
      if (startsLine && !(kept.endsWith("\n") && kept.trim() === "")) {
        least = Math.min(least, kept.length - kept.trimStart().length);
        lineStarts.push(pieces.length);
      }
      startsLine = kept.endsWith("\n");
      pieces.push(line);
    }
  }
  for (const at of lineStarts) pieces[at] = pieces[at]!.slice(least);
  return pieces;
}

export function parseHeredoc(scanner: Scanner): string {
  const { text, token } = scanner;
  const isIndented = token[2] === "-";
  const marker = token.slice(isIndented ? 3 : 2, -1);
  const lineEnd = (from: number) => text.indexOf("\n", from) >>> 0;
  const parts = parseParts(scanner, BARE_STOP, (from) => text.slice(from, lineEnd(from)).trim() === marker);
  scanner.end = scanner.heredocEnd = Math.min(lineEnd(scanner.end), text.length);
  scanner.next();
  return (isIndented ? dedent(parts) : parts).join("");
}
