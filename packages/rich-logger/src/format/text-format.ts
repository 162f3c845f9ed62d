import type { LogRecord } from "../record/log-record.js";
import { valueText } from "../record/value-text.js";
import { type Line, type Span, span } from "../text/line.js";
import { levelColumn } from "./level-style.js";
import { localTime } from "./local-time.js";
import { drawnLines, errorParts, hasOwnLine, originParts, shownFields } from "./record-parts.js";

/** Turns a record into lines. Only the first starts at the margin, so no text can pose as a record. */
export type Format = (record: LogRecord) => readonly Line[];

/** The errors of a record, with their frames, causes and members. */
export const errorLines = (record: Parameters<typeof errorParts>[0]): Line[] =>
  errorParts(record).map(({ depth, kind, text }) => [
    span("  ".repeat(2 * depth + (kind === "heading" ? 0 : 1)) + text, kind === "heading" ? "red" : "dim"),
  ]);

/** `2026-01-15 09:30:00.123 | INFO     | [demo][session=sess-42] message`. */
export function textFormat(verbose: number): Format {
  const bar = { text: " | ", style: "dim" };
  return (record) => {
    const line: Span[] = [
      { text: localTime(record.time), style: "dim" },
      bar,
      ...levelColumn(record.level),
      bar,
    ];
    for (const part of originParts(record, verbose)) line.push(span(part, "dim"), bar);
    const fields = shownFields(record);
    for (const { key, value, style = "cyan" } of fields)
      line.push(span(`[${key === undefined ? "" : `${key}=`}${valueText(value)}]`, style));
    line.push(span(fields.length > 0 && record.message ? ` ${record.message}` : record.message));

    const lines: Line[] = hasOwnLine(record) ? [line] : [];
    for (const below of [...errorLines(record), ...drawnLines(record)])
      lines.push([{ text: "  " }, ...below]);
    return lines;
  };
}
