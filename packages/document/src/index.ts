export {
  type BinaryInput,
  type Diagnostic,
  filePath,
  isSundryError,
  type Reason,
  SundryError,
  type SundryErrorCode,
  type TextInput,
  type WarningOptions,
} from "@sundry/core";
export type { StandardSchema } from "@sundry/core/internal";
export type { ConversionResult, DocumentFormat } from "./conversion/conversion-result.js";
export { csvToHtml } from "./csv/csv-to-html.js";
export { csvToJson } from "./csv/csv-to-json.js";
export { csvToJsonChunks } from "./csv/csv-to-json-chunks.js";
export { csvToMarkdown } from "./csv/csv-to-markdown.js";
export { csvToRecords } from "./csv/csv-to-records.js";
export { csvToTable, type TableData } from "./csv/csv-to-table.js";
export type { CsvToJsonOptions } from "./csv/json-writer.js";
export { readCsv } from "./csv/read-csv.js";
export type { CsvRecord } from "./csv/record-maker.js";
export { recordsToCsv } from "./csv/records-to-csv.js";
export { recordsToCsvChunks } from "./csv/records-to-csv-chunks.js";
export { type CsvIssue, CsvSchemaError } from "./csv/schema/csv-schema-error.js";
export type { CsvSchemaOptions, InvalidCsvRow } from "./csv/schema/options.js";
export type { CsvOptions } from "./csv/settings/options.js";
export type { RecordsToCsvOptions } from "./csv/write/options.js";
export { type HtmlPageOptions, htmlPage } from "./html/html-page.js";
export { type HtmlToTextOptions, htmlToText } from "./html/html-to-text.js";
export type { HtmlSelector } from "./html/read/selector.js";
export { type HtmlToMarkdownOptions, htmlToMarkdown } from "./html-to-markdown/html-to-markdown.js";
export type { HtmlElement, HtmlRule } from "./html-to-markdown/rules.js";
export { type JsonToCsvOptions, jsonToCsv } from "./json/json-to-csv.js";
export { jsonToYaml } from "./json/json-to-yaml.js";
export type { MarkdownHeading } from "./markdown/extension/table-of-contents.js";
export { type MarkdownResult, markdownToHtml } from "./markdown/markdown-to-html.js";
export {
  defaultMarkdownExtensions,
  type Highlighter,
  type MarkdownExtension,
  type MarkdownExtensionName,
  type MarkdownToHtmlOptions,
  type UrlRewriter,
} from "./markdown/settings/options.js";
export { textToHtml } from "./text/text-to-html.js";
