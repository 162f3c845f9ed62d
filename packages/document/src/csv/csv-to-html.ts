import type { TextInput } from "@sundry/core";
import { type ConversionResult, convert } from "../conversion/conversion-result.js";
import { escapeHtml } from "../markup/escape-html.js";
import { readGrid } from "./read-grid.js";
import type { CsvOptions } from "./settings/options.js";

/** An HTML parser turns a bare CR into LF, and drops a NUL without a trace. */
function renderCell(cell: string): string {
  return escapeHtml(cell).replace(/\r\n?|\n|\0/g, (found) =>
    found === "\0" ? "\ufffd" : `<br>${found.replace("\r", "&#13;")}`,
  );
}

function renderRow(cells: readonly string[], tag: "th" | "td"): string {
  return cells.length > 0
    ? `<tr><${tag}>${cells.map(renderCell).join(`</${tag}><${tag}>`)}</${tag}></tr>\n`
    : "";
}

/**
 * Converts CSV, read as `csvToTable` does, to a `<table>` with `<thead>` and `<tbody>`. Cells are escaped, and
 * their line breaks show.
 *
 * @param source The text itself, its bytes, or in Node `filePath(path)`.
 * @returns The result in `content`, with `warnings`.
 * @throws What `csvToTable` throws, and `LIMIT_EXCEEDED` when the output is too long for a string.
 * @example
 * ```ts
 * csvToHtml("tag\n<b>").content.includes("<td>&lt;b&gt;</td>"); // => true
 * ```
 */
export function csvToHtml(source: TextInput, options?: CsvOptions): ConversionResult {
  const csv = readGrid(source, options);
  return convert(csv, "csv", "html", () => {
    let body = "";
    for (const cells of csv.rows) body += renderRow(cells, "td");
    return `<table>\n<thead>\n${renderRow(csv.names, "th")}</thead>\n<tbody>\n${body}</tbody>\n</table>\n`;
  });
}
