import type { LogRecord } from "../record/log-record.js";
import { valueText } from "../record/value-text.js";
import { type Line, type Span, span } from "../text/line.js";
import { levelColumn } from "./level-style.js";
import { localTime } from "./local-time.js";
import { errorParts, hasOwnLine, originParts, shownFields } from "./record-parts.js";

/** Turns a record into lines. Only the first starts at the margin, so no text can pose as a record. */
export type Format = (record: LogRecord) => readonly Line[];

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
    for (const { depth, kind, text } of errorParts(record)) {
      const indent = "  ".repeat(2 * depth + (kind === "heading" ? 1 : 2));
      lines.push([span(indent + text, kind === "heading" ? "red" : "dim")]);
    }
    for (const detail of record.details ?? []) lines.push([{ text: "  " }, ...detail]);
    return lines;
  };
}
