import type { TextInput } from "@sundry/core";
import { type OptionNames, resolveLimit } from "@sundry/core/internal";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { type PaddingOptions, paddingCheck } from "../conversion/padding.js";
import { decodeHtml } from "../html/read/decode-html.js";
import { Recorder } from "../html/read/recorder.js";
import { type ReadHtmlOptions, readHtmlOptionNames, walkHtml } from "../html/read/walk-html.js";
import { mayHaveFootnotes, withFootnotes } from "./footnotes.js";
import { MarkdownWriter } from "./markdown-writer.js";
import { type HtmlRule, RuleApplier } from "./rules.js";
import { UrlResolver } from "./url-resolver.js";

export interface HtmlToMarkdownOptions extends ReadHtmlOptions, PaddingOptions {
  /** The page's address, which makes relative links and images absolute. */
  readonly baseUrl?: string | URL | undefined;
  /** How deeply quotes, lists and tables may nest. Other elements nest freely. Default: 100. */
  readonly maxDepth?: number | undefined;
  /** Your own Markdown for the elements that they match. The first rule that gives a string decides. */
  readonly rules?: readonly HtmlRule[] | undefined;
}

const htmlToMarkdownOptionNames = (): OptionNames<HtmlToMarkdownOptions> => ({
  ...readHtmlOptionNames(),
  maxPaddedCells: "",
  baseUrl: "",
  maxDepth: "",
  rules: "",
});

/**
 * Converts HTML to GitHub Flavored Markdown that renders back to the same document. Text is escaped only where it
 * would be read as markup. Unclosed and misnested tags are read as a browser would, what `htmlToText` leaves out
 * is left out, and bytes follow `<meta charset>`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws `INVALID_INPUT` for bytes whose encoding cannot be told; `INVALID_OPTION`; `LIMIT_EXCEEDED` past
 * `maxDepth` or `maxPaddedCells`.
 * @example
 * ```ts
 * htmlToMarkdown("<h1>Hi</h1><p>a<b> b </b>c_d</p>").content; // => "# Hi\n\na **b** c_d"
 * ```
 */
export function htmlToMarkdown(source: TextInput, options?: HtmlToMarkdownOptions): ConversionResult {
  const settings = checkOptions(options, htmlToMarkdownOptionNames);
  const html = readSource(source, "html", settings, decodeHtml);
  const { warnings } = html;
  const writing = {
    urls: new UrlResolver(settings.baseUrl, warnings),
    maxDepth: resolveLimit("maxDepth", settings.maxDepth, 100),
    checkPadding: paddingCheck(settings),
    warnings,
  };
  const writer = new MarkdownWriter(writing);
  const visitor = settings.rules === undefined ? writer : new RuleApplier(settings.rules, writer, writing);
  return convert(html, "html", "markdown", () => {
    const recorder = mayHaveFootnotes(html.text) ? new Recorder(visitor) : undefined;
    walkHtml(html.text, recorder ?? visitor, settings, warnings);
    recorder?.replay(withFootnotes);
    return writer.finish();
  });
}
