import type { TextInput } from "@sundry/core";
import type { ConversionResult } from "../conversion/conversion-result.js";
import { escapeHtml } from "../html/escape-html.js";
import type { CsvOptions } from "./options.js";
import { readTable } from "./read-table.js";
import { renderTable } from "./render-table.js";

function renderRow(cells: readonly string[], tag: "th" | "td"): string {
  const html = cells.map((cell) => `<${tag}>${escapeHtml(cell).replace(/\r\n?|\n/g, "<br>\n")}</${tag}>`);
  return cells.length > 0 ? `<tr>${html.join("")}</tr>\n` : "";
}

/**
 * Converts CSV, read as `csvToTable` does, to a `<table>` with `<thead>` and `<tbody>`. Cells are escaped, and
 * their line breaks show.
 *
 * @throws What `csvToTable` throws.
 * @example
 * ```ts
 * csvToHtml("tag\n<b>").content.includes("<td>&lt;b&gt;</td>"); // => true
 * ```
 */
export function csvToHtml(source: TextInput, options?: CsvOptions): ConversionResult {
  return renderTable(readTable(source, options), "html", ({ headers, rows }) => {
    const body = rows.map((row) => renderRow(row, "td")).join("");
    return `<table>\n<thead>\n${renderRow(headers, "th")}</thead>\n<tbody>\n${body}</tbody>\n</table>\n`;
  });
}
