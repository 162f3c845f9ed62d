import { unicodeEscape } from "@sundry/core/internal";
import { MAX_DEPTH } from "../../value/depth.js";
import { parseExpression } from "./parse-expression.js";
import { attempt, doubleOpeners, type Parts, splitTemplate } from "./parse-template.js";
import { Scanner } from "./scanner.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};

const escapeText = (text: string) =>
  text.replace(
    /["\\\p{Cc}\u2028\u2029\ufeff]/gu,
    (character) => ESCAPES[character] ?? unicodeEscape(character),
  );

function partsOf(text: string): Parts | undefined {
  if (!/[$%]\{/.test(text)) return [text];
  const parts = splitTemplate(new Scanner(text, MAX_DEPTH));
  // A decoder would read a CR within `${…}` as a line end.
  return parts?.some((part, index) => index % 2 === 1 && part.includes("\r")) ? undefined : parts;
}

export const printLabel = (label: string) => `"${doubleOpeners(escapeText(label))}"`;

export function printQuoted(text: string): string {
  const parts = partsOf(text);
  // Text that is no valid template is only text. `$${` would be read back as `$${`, and this spelling is not.
  if (!parts) return `"${escapeText(text).replace(/[$%](?=\{)/g, unicodeEscape)}"`;
  return `"${parts.map((part, index) => (index % 2 === 0 ? escapeText(part) : part)).join("")}"`;
}

/** The source of a string that is one `${…}`, where that source would be decoded to the same string. */
export function printBare(text: string, ignoresNewlines: boolean): string | undefined {
  if (!text.startsWith("${") || !text.endsWith("}") || text.includes("\r")) return undefined;
  const source = text.slice(2, -1);
  const scanner = new Scanner(source, MAX_DEPTH);
  scanner.ignoresNewlines = ignoresNewlines;
  const decoded = attempt(() => {
    scanner.next();
    return scanner.token !== "for" && parseExpression(scanner);
  });
  return decoded === text && scanner.token === "" ? source : undefined;
}

/**
 * Whole lines of text as a heredoc, where that holds them exactly. It is indented, unless the text has `~`, which
 * trims one line in a heredoc but many in quotes, and does not mix with indentation.
 */
export function printHeredoc(text: string, indent: string, isInList: boolean): string | undefined {
  if (!text.endsWith("\n") || /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff]/u.test(text)) return undefined;
  const parts = partsOf(text);
  if (!parts) return undefined;
  const sequences = parts.filter((_, index) => index % 2 === 1);
  const lines = text.slice(0, -1).split("\n");
  const taken = new Set(lines.map((line) => line.trim()));
  let marker = "EOT";
  while (taken.has(marker)) marker += "_";
  if (sequences.some((part) => part[2] === "~" || part.endsWith("~}")))
    return `<<${marker}\n${text}${marker}`;
  const isIndentable =
    !sequences.some((part) => part.includes("\n")) && lines.some((line) => /^\S/.test(line));
  if (isInList || lines.length < 2 || !isIndentable) return undefined;
  // White space that is all of a line keeps its indentation.
  const indented = lines.map((line) => (/\S/.test(line) ? `${indent}  ${line}` : line));
  return [`<<-${marker}`, ...indented, indent + marker].join("\n");
}
