import type { TextInput } from "@sundry/core";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { MailWriter } from "./mail-writer.js";
import { decodeHtml } from "./read/decode-html.js";
import { type ReadHtmlOptions, readHtmlOptionNames, walkHtml } from "./read/walk-html.js";
import { TextWriter } from "./text-writer.js";

export interface HtmlToTextOptions extends ReadHtmlOptions {
  /** Puts each link's address after its text, in brackets. Default: the value of `mail`. */
  readonly links?: boolean | undefined;
  /** Starts each item of a list with `-` or its number, and indents nested ones. Default: the value of `mail`. */
  readonly bullets?: boolean | undefined;
  /**
   * Writes plain-text mail: `> ` before quotes, blank lines between paragraphs, the `alt` text of images, rules, links
   * and bullets. Default: false.
   */
  readonly mail?: boolean | undefined;
}

/**
 * Gives the text that a reader of the page would see. Each block is on its own line, cells are split by tabs, and
 * `pre` keeps its spaces. The head, scripts, styles, templates and hidden elements are left out. Bytes follow
 * `<meta charset>`.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws `INVALID_INPUT` for bytes whose encoding cannot be told; `INVALID_OPTION` for a bad selector.
 * @example
 * ```ts
 * htmlToText("<h1>Title</h1><p>A &amp; B</p>").content; // => "Title\nA & B"
 * ```
 */
export function htmlToText(source: TextInput, options?: HtmlToTextOptions): ConversionResult {
  const settings = checkOptions(options, () => ({
    ...readHtmlOptionNames(),
    links: "",
    bullets: "",
    mail: "",
  }));
  const html = readSource(source, "html", settings, decodeHtml);
  return convert(html, "html", "text", () => {
    const { warnings } = html;
    const hasLinks = Boolean(settings.links ?? settings.mail);
    const writer = new TextWriter(hasLinks, Boolean(settings.bullets ?? settings.mail), warnings);
    walkHtml(html.text, settings.mail ? new MailWriter(writer, hasLinks) : writer, settings, warnings);
    return writer.finish();
  });
}
