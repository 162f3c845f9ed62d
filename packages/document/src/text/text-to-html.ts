import type { DecodeTextOptions, TextInput } from "@sundry/core";
import { type ConversionResult, convert, readSource } from "../conversion/conversion-result.js";
import { escapeHtml } from "../markup/escape-html.js";

/**
 * Converts plain text to escaped HTML. Blank lines part paragraphs, and other line ends become `<br>`.
 *
 * @throws `INVALID_INPUT` for bytes whose encoding cannot be told.
 * @example
 * ```ts
 * textToHtml("A.\n\nB.\nC.").content; // => "<p>A.</p>\n<p>B.<br>C.</p>"
 * ```
 */
export function textToHtml(source: TextInput, options?: DecodeTextOptions): ConversionResult {
  const plain = readSource(source, options);
  return convert(plain, "text", "html", () => {
    const paragraphs: string[][] = [[]];
    for (const line of escapeHtml(plain.text)
      .replaceAll("\0", "\ufffd")
      .split(/\r\n?|\n/)) {
      if (line.trim() !== "") paragraphs.at(-1)!.push(line.trimEnd());
      else if (paragraphs.at(-1)!.length > 0) paragraphs.push([]);
    }
    return paragraphs.flatMap((lines) => (lines.length > 0 ? `<p>${lines.join("<br>")}</p>` : [])).join("\n");
  });
}
