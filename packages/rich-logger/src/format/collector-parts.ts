// What the formats of all collectors take from a record.
import { type ErrorData, isErrorData, type LogRecord } from "../record/log-record.js";
import { type ErrorPart, errorParts } from "./record-parts.js";

/** The error that a collector should group the record by: its own, or else the first among its fields. */
export const mainError = ({ error, context }: LogRecord) => error ?? Object.values(context).find(isErrorData);

/**
 * An error with its causes and members, in the layout of V8's stacks, which collectors parse. The frames must follow
 * the heading at once, so each error's properties come after its frames.
 */
export function stackTrace(error: ErrorData): string {
  const lines: string[] = [];
  let properties: string[] = [];
  const indented = ({ depth, kind, text }: ErrorPart) =>
    "    ".repeat(depth + (kind === "heading" ? 0 : 1)) + text;
  for (const part of errorParts({ error, context: {} })) {
    if (part.kind === "heading") {
      lines.push(...properties);
      properties = [];
    }
    (part.kind === "property" ? properties : lines).push(indented(part));
  }
  return [...lines, ...properties].join("\n");
}

/** The file and line of the call, which a record has from `verbose: 2` on. */
export function callSiteOf({ origin }: LogRecord): { file: string; line: number } | undefined {
  const [, file, line] = /^(.+):(\d+)$/.exec(origin?.callSite ?? "") ?? [];
  return file ? { file, line: Number(line) } : undefined;
}
