import { decode, encode } from "@sundry/data-types";
import { decodeYamlAsOne } from "@sundry/data-types/internal";
import * as sundry from "@sundry/document";
import { highlight } from "@sundry/document/highlight";
import type { Source, Target } from "../formats.js";
import { advise } from "./advice.js";

function convertText(text: string, from: Source, to: Target, options: sundry.CsvOptions): string {
  const listener = { onDiagnostic: options.onDiagnostic };
  if (from === "markdown") return sundry.markdownToHtml(text, { ...listener, highlight }).content;
  if (from === "html")
    return (to === "text" ? sundry.htmlToText : sundry.htmlToMarkdown)(text, listener).content;
  if (from === "csv")
    return (to === "json" ? sundry.csvToJson : to === "html" ? sundry.csvToHtml : sundry.csvToMarkdown)(
      text,
      options,
    ).content;
  if (to === "csv") return sundry.jsonToCsv(text, listener).content;
  if (from === "json" && to === "yaml") return sundry.jsonToYaml(text, listener).content;
  const value = from === "yaml" ? decodeYamlAsOne(text, listener) : decode(text, from, listener);
  return encode(value, to as typeof from, { indent: 2 });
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
  const warnings: string[] = [];
  function onDiagnostic(diagnostic: sundry.Diagnostic): void {
    // A visitor who types a file's name means that text.
    if (diagnostic.reason !== "file-name-as-content") warnings.push(advise(diagnostic));
  }
  const content = convertText(text, from, to, { ...csv, onDiagnostic });
  const start = content.slice(0, previewLength);
  const html =
    to === "html"
      ? start
      : to === "markdown"
        ? sundry.markdownToHtml(start, { highlight, onDiagnostic() {} }).content
        : undefined;
  return { content, warnings, page: html === undefined ? undefined : sundry.htmlPage(withinPreview(html)) };
}
