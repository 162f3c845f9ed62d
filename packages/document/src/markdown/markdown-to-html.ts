import { isSundryError, SundryError, type TextInput } from "@sundry/core";
import { isError } from "@sundry/core/internal";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, conversionResult, readSource } from "../conversion/conversion-result.js";
import { type FrontMatter, splitFrontMatter } from "./extension/front-matter.js";
import type { MarkdownHeading } from "./extension/table-of-contents.js";
import { type RenderedDocument, renderDocument } from "./render-document.js";
import { Limits } from "./settings/limits.js";
import {
  type MarkdownToHtmlOptions,
  markdownOptionNames,
  resolveSettings,
  type Settings,
} from "./settings/options.js";

/** What `markdownToHtml` returns. */
export interface MarkdownResult extends ConversionResult, FrontMatter {
  /** The Markdown headings in order. Empty without the `toc` extension. */
  readonly headings: readonly MarkdownHeading[];
}

/** How V8, JavaScriptCore and SpiderMonkey say that the stack or a string is full. */
const EXHAUSTED = /call stack|too much recursion|invalid string length|out of memory|allocation size/i;

function normalize(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  return lines.includes("\0") ? lines.replaceAll("\0", "\ufffd") : lines;
}

function asSundryError(cause: unknown, { objects, highlight, rewriteUrl }: Settings): unknown {
  if (isSundryError(cause)) return cause;
  const failure = isError(cause) ? cause.message : "it threw a value that is not an error";
  if (EXHAUSTED.test(failure)) {
    const message = "The Markdown nests too deeply, or has too large a block, for this JavaScript engine.";
    return new SundryError("LIMIT_EXCEEDED", message, { reason: "too-large", cause });
  }
  return objects.length > 0 || highlight || rewriteUrl
    ? new SundryError("INVALID_OPTION", `An extension, highlight or rewriteUrl failed: ${failure}`, {
        reason: "callback-failed",
        cause,
      })
    : new SundryError("INVALID_INPUT", `Cannot read the Markdown: ${failure}`, {
        reason: "syntax-error",
        cause,
      });
}

/**
 * Converts CommonMark and GitHub Flavored Markdown to HTML. By default the extensions are
 * `defaultMarkdownExtensions`, and the output is sanitised: it runs no script, whatever the input.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The HTML in `content`, with `warnings`, `headings` and `frontMatter`.
 * @throws `LIMIT_EXCEEDED` past `maxDepth` (100) or `maxPasses` (200); `INVALID_OPTION` for a bad option, or
 * when an extension, `highlight` or `rewriteUrl` throws; `INVALID_INPUT` when the source is not text; `IO` when its file
 * cannot be read.
 * @example
 * ```ts
 * const { content, headings } = markdownToHtml("# Hello");
 * content; // => '<h1 id="hello">Hello</h1>\n'
 * headings; // => [{ level: 1, id: "hello", text: "Hello" }]
 * ```
 */
export function markdownToHtml(source: TextInput, options?: MarkdownToHtmlOptions): MarkdownResult {
  const given = checkOptions(options, markdownOptionNames);
  const settings = resolveSettings(given);
  const input = readSource(source, "markdown", given);
  const limits = new Limits(input.text.length, given.maxDepth, given.maxPasses);
  const text = normalize(input.text);
  const { body, ...front } = settings.names.includes("front_matter")
    ? splitFrontMatter(text)
    : { body: text };
  let rendered: RenderedDocument;
  try {
    rendered = renderDocument(body, settings, limits);
  } catch (error) {
    throw asSundryError(error, settings);
  }
  for (const warning of rendered.warnings) input.warnings.add(warning);
  const result = conversionResult(input, "markdown", "html", rendered.html);
  return Object.freeze({ ...result, headings: Object.freeze(rendered.headings), ...front });
}
