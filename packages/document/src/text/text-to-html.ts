import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { textOptionNames } from "@sundry/core/internal";
import { checkOptions } from "../conversion/check-options.js";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { escapeHtml } from "../markup/escape-html.js";

/** A browser would drop indentation, and close up the wide gaps of columns. */
const withSpacesKept = (line: string) =>
  line.replace(/^[ \t]+| {3,}/g, (spaces) => "&nbsp;".repeat(spaces.replaceAll("\t", "    ").length));

/**
 * Converts plain text to escaped HTML. Blank lines part paragraphs, and other line ends become `<br>`. Indentation shows.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws `INVALID_INPUT` for bytes whose encoding cannot be told.
 * @example
 * ```ts
 * textToHtml("A.\n\nB.\nC.").content; // => "<p>A.</p>\n<p>B.<br>C.</p>"
 * ```
 */
export function textToHtml(source: TextInput, options?: DecodeTextOptions): ConversionResult {
  const plain = readSource(source, "text", checkOptions(options, textOptionNames));
  return convert(plain, "text", "html", () => {
    const paragraphs: string[][] = [[]];
    for (const line of escapeHtml(plain.text)
      .replaceAll("\0", "\ufffd")
      .split(/\r\n?|\n/)) {
      if (line.trim() !== "") paragraphs.at(-1)!.push(withSpacesKept(line.trimEnd()));
      else if (paragraphs.at(-1)!.length > 0) paragraphs.push([]);
    }
    return paragraphs.flatMap((lines) => (lines.length > 0 ? `<p>${lines.join("<br>")}</p>` : [])).join("\n");
  });
}
