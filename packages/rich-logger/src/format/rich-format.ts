import { platform } from "#platform";
import type { LogRecord } from "../record/log-record.js";
import { valueText } from "../record/value-text.js";
import { valueStyle } from "../render/value-style.js";
import { spaces, wrap } from "../text/layout.js";
import { type Line, linesOf, type Span, span } from "../text/line.js";
import { levelColumn } from "./level-style.js";
import { localTime } from "./local-time.js";
import {
  drawnLines,
  type ErrorPart,
  errorParts,
  hasOwnLine,
  originParts,
  shownFields,
} from "./record-parts.js";
import type { Format } from "./text-format.js";

/** The time, the level and a space after each. */
const LEAD_WIDTH = 18;
const NARROW = 60;

/** How far all but a record's first line is set in. A narrow terminal has no room to keep the column. */
export const richIndent = (columns: number) => (columns < NARROW ? 2 : LEAD_WIDTH);

/** URLs, quoted text, paths and numbers. */
const NOTABLE =
  /(\bhttps?:\/\/\S*[\w/])|("[^"]*")|((?<!\S)[.~]{0,2}\/\S*[\w/])|((?<![\w.-])\d+(?:\.\d+)*(?:ms|s|%|[kMG]?B)?(?![\w-]))/;
const NOTABLE_STYLES = [undefined, "underline blue", "green", "magenta", "cyan"];

function highlight({ text }: Span): Span[] {
  const parts: (string | undefined)[] = text.split(NOTABLE);
  return parts.flatMap((part, index) =>
    part ? { text: part, style: NOTABLE_STYLES[index % NOTABLE_STYLES.length] } : [],
  );
}

function bodyOf(record: LogRecord, verbose: number): Line[] {
  const lines = linesOf(record.message).map((line) => line.flatMap(highlight));
  const last = lines.at(-1)!;
  for (const [index, { key, value, style = valueStyle(value) }] of shownFields(record).entries()) {
    last.push(spaces(index > 0 ? 1 : record.message ? 2 : 0));
    if (key !== undefined) last.push(span(`${key}=`, "dim"));
    last.push(span(valueText(value).replaceAll("\t", " "), style));
  }
  if (verbose > 0) last.push(span(`  (${originParts(record, verbose).join(", ")})`, "dim"));
  return lines;
}

/** The program's own frames stand out from those of Node and its packages. */
function frameLine(text: string): Line {
  const [, name = "", place = ""] =
    /^at (?:(.*?) \()?(.*?)\)?$/.exec(text) ?? /^(.*?)@(.*)$/.exec(text) ?? [];
  const isOwn = !/^node:|node_modules/.test(place);
  return [
    span("at ", "dim"),
    span(name && `${name} `, isOwn ? undefined : "dim"),
    span(platform.shortPath(place), isOwn ? "cyan" : "dim"),
  ];
}

function errorLines({ depth, kind, text }: ErrorPart, width: number): Line[] {
  if (kind === "frame" && text.includes("node:internal/")) return [];
  const indent = Math.min(2 * depth + (kind === "heading" ? 0 : 2), width >> 1);
  const lines =
    kind === "frame" ? [frameLine(text)] : linesOf(text, kind === "heading" ? "bold red" : "yellow");
  return lines
    .flatMap((line) => wrap(line, width - 2 - indent))
    .map((line) => [{ text: "│ ", style: "red" }, spaces(indent), ...line]);
}

/** A layout for people: messages in one column, wrapped to the terminal, with their values picked out. */
export function richFormat(verbose: number): Format {
  return (record) => {
    const columns = platform.columns() ?? Infinity;
    const indent = richIndent(columns);
    const lead: Span[] = [
      { text: localTime(record.time).slice(11, 19), style: "dim" },
      spaces(1),
      ...levelColumn(record.level),
      spaces(1),
    ];
    const [first = [], ...more] = hasOwnLine(record) ? bodyOf(record, verbose) : [];
    const [head = [], ...rest] = wrap(first, columns - indent, columns - LEAD_WIDTH);
    const below = [
      ...rest,
      ...more.flatMap((line) => wrap(line, columns - indent)),
      ...errorParts(record).flatMap((part) => errorLines(part, Math.min(columns - indent, 10_000))),
      ...drawnLines(record),
    ].map((line) => [spaces(indent), ...line]);
    return hasOwnLine(record) ? [[...lead, ...head], ...below] : below;
  };
}
