export { filePath, isSundryError, SundryError, type SundryErrorCode, type TextInput } from "@sundry/core";
export type { ConversionResult, DocumentFormat } from "./conversion/conversion-result.js";
export type { MarkdownHeading } from "./markdown/extension/table-of-contents.js";
export { type MarkdownResult, markdownToHtml } from "./markdown/markdown-to-html.js";
export {
  defaultMarkdownExtensions,
  type Highlighter,
  type MarkdownExtension,
  type MarkdownExtensionName,
  type MarkdownToHtmlOptions,
} from "./markdown/options.js";
export { csvToHtml } from "./table/csv-to-html.js";
export { type CsvToJsonOptions, csvToJson } from "./table/csv-to-json.js";
export { csvToTable, type TableData } from "./table/csv-to-table.js";
export type { CsvOptions } from "./table/options.js";
