import { isSundryError, SundryError, type TextInput } from "@sundry/core";
import { isError, optionsObject } from "@sundry/core/internal";
import { type ConversionResult, conversionResult, readSource } from "../conversion/conversion-result.js";
import { splitFrontMatter } from "./extension/front-matter.js";
import type { MarkdownHeading } from "./extension/table-of-contents.js";
import { renderDocument } from "./render-document.js";
import { Limits } from "./settings/limits.js";
import { type MarkdownToHtmlOptions, resolveSettings, type Settings } from "./settings/options.js";

/** What `markdownToHtml` returns. */
export interface MarkdownResult extends ConversionResult {
  /** The Markdown headings in order. Empty without the `toc` extension. */
  readonly headings: readonly MarkdownHeading[];
  /** The text between the fences of a leading YAML block, if `front_matter` is on and there is one. */
  readonly frontMatter?: string;
}

/** How V8, JavaScriptCore and SpiderMonkey say that the stack or a string is full. */
const EXHAUSTED = /call stack|too much recursion|invalid string length|out of memory|allocation size/i;

function normalize(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  return lines.includes("\0") ? lines.replaceAll("\0", "\ufffd") : lines;
}

function asSundryError(cause: unknown, { objects, highlight }: Settings): unknown {
  if (isSundryError(cause)) return cause;
  const reason = isError(cause) ? cause.message : "it threw a value that is not an error";
  if (EXHAUSTED.test(reason)) {
    const message = "The Markdown nests too deeply, or has too large a block, for this JavaScript engine.";
    return new SundryError("LIMIT_EXCEEDED", message, { cause });
  }
  return objects.length > 0 || highlight
    ? new SundryError("INVALID_OPTION", `An extension or the highlight function failed: ${reason}`, { cause })
    : new SundryError("INVALID_INPUT", `Cannot read the Markdown: ${reason}`, { cause });
}

/**
 * Converts CommonMark and GitHub Flavored Markdown to HTML. By default the extensions are
 * `defaultMarkdownExtensions`, and the output is sanitised: it runs no script, whatever the input.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The HTML in `content`, with `warnings`, `headings` and `frontMatter`.
 * @throws `LIMIT_EXCEEDED` past `maxDepth` (100) or `maxPasses` (200); `INVALID_OPTION` for a bad option, or
 * when an extension or `highlight` throws; `INVALID_INPUT` when the source is not text; `IO` when its file
 * cannot be read.
 * @example
 * ```ts
 * const { content, headings } = markdownToHtml("# Hello");
 * content; // => '<h1 id="hello">Hello</h1>\n'
 * headings; // => [{ level: 1, id: "hello", text: "Hello" }]
 * ```
 */
export function markdownToHtml(source: TextInput, options?: MarkdownToHtmlOptions): MarkdownResult {
  const given = optionsObject(options);
  const settings = resolveSettings(given);
  const input = readSource(source, given);
  const limits = new Limits(input.text.length, given.maxDepth, given.maxPasses);
  try {
    const text = normalize(input.text);
    const { body, ...front } = settings.names.includes("front_matter")
      ? splitFrontMatter(text)
      : { body: text };
    const { html, headings, warnings } = renderDocument(body, settings, limits);
    input.warnings.push(...warnings);
    const result = conversionResult(input, "markdown", "html", html);
    return Object.freeze({ ...result, headings: Object.freeze(headings), ...front });
  } catch (error) {
    throw asSundryError(error, settings);
  }
}
