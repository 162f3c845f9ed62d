import { decode, encode } from "@sundry/data-types";
import { decodeYamlAsOne } from "@sundry/data-types/internal";
import * as sundry from "@sundry/document";
import { highlight } from "@sundry/document/highlight";
import type { Source, Target } from "../formats.js";

type Converted = Pick<sundry.ConversionResult, "content" | "warnings">;

function convertText(text: string, from: Source, to: Target, csv: sundry.CsvOptions): Converted {
  if (from === "markdown") return sundry.markdownToHtml(text, { highlight });
  if (from === "html") return to === "text" ? sundry.htmlToText(text) : sundry.htmlToMarkdown(text);
  if (from === "csv")
    return (to === "json" ? sundry.csvToJson : to === "html" ? sundry.csvToHtml : sundry.csvToMarkdown)(
      text,
      csv,
    );
  if (to === "csv") return sundry.jsonToCsv(text);
  if (from === "json" && to === "yaml") return sundry.jsonToYaml(text);
  const warnings: string[] = [];
  const value =
    from === "yaml" ? decodeYamlAsOne(text, (warning) => warnings.push(warning)) : decode(text, from);
  return { content: encode(value, to as typeof from, { indent: 2 }), warnings };
}

/** A link to a heading scrolls to it, and any other does nothing, so that the preview stays and asks for nothing. */
const withinPreview = (html: string) =>
  html.replace(/(<a (?:[^>]*? )?)href="([^"]*)"/g, (_, start: string, url: string) =>
    url.startsWith("#")
      ? `${start}href="about:srcdoc${url}"`
      : `${start}href="about:srcdoc#-" title="${url}"`,
  );

/** A conversion, with a page to preview where the result is a document. */
export function convert(
  text: string,
  from: Source,
  to: Target,
  csv: sundry.CsvOptions,
  previewLength: number,
) {
  const { content, warnings } = convertText(text, from, to, csv);
  const start = content.slice(0, previewLength);
  const html =
    to === "html"
      ? start
      : to === "markdown"
        ? sundry.markdownToHtml(start, { highlight }).content
        : undefined;
  return { content, warnings, page: html === undefined ? undefined : sundry.htmlPage(withinPreview(html)) };
}
