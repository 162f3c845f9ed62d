// What both text layouts show of a record.
import { type ErrorData, isErrorData, type LogRecord } from "../record/log-record.js";
import { errorSummary, valueText } from "../record/value-text.js";
import { type Line, type Style, span } from "../text/line.js";

export interface ShownField {
  /** Absent where the value stands alone. */
  readonly key: string | undefined;
  readonly value: unknown;
  readonly style: Style | undefined;
}

export function shownFields({ context, display }: LogRecord): ShownField[] {
  const fields: ShownField[] = [];
  for (const key in context) {
    const value = context[key];
    const options = display && Object.hasOwn(display, key) ? display[key] : undefined;
    const { style, label, showKey = !options || label !== undefined } = options ?? {};
    if (value !== undefined && !options?.lines)
      fields.push({ key: showKey ? String(label ?? key) : undefined, value, style });
  }
  return fields;
}

/** The renderables of a record, those in its fields first, each under its key. */
export function drawnLines({ display, details = [] }: LogRecord): readonly Line[] {
  if (!display) return details;
  const fields = Object.entries(display).flatMap(([key, { lines }]) =>
    lines ? [[span(`${key}:`, "dim")], ...lines] : [],
  );
  return [...fields, ...details];
}

/** What each step of `verbose` adds. */
export function originParts({ origin, logger }: LogRecord, verbose: number): string[] {
  if (verbose === 0) return [];
  const { pid, thread, callSite = "" } = origin ?? {};
  return [
    pid === undefined ? "" : `pid ${pid}`,
    verbose < 2 ? "" : `${logger} ${callSite}`.trim(),
    verbose < 3 || thread === undefined ? "" : `thread ${thread}`,
  ].filter(Boolean);
}

/** A record that only has renderables gets no line of its own. */
export const hasOwnLine = ({ message, details, error }: LogRecord) =>
  message !== "" || !details || error !== undefined;

export interface ErrorPart {
  /** How deep it is among the errors of an `AggregateError`. */
  readonly depth: number;
  readonly kind: "heading" | "property" | "frame";
  readonly text: string;
}

function* partsOf(error: unknown, lead: string, depth: number): Generator<ErrorPart> {
  yield {
    depth,
    kind: "heading",
    text: lead + (isErrorData(error) ? errorSummary(error) : valueText(error)),
  };
  if (!isErrorData(error)) return;
  const { name: _, message, stack, cause, errors, ...properties }: ErrorData = error;
  const members: unknown[] = Array.isArray(errors) ? errors : [];
  const entries = Object.entries(Array.isArray(errors) ? properties : { ...properties, errors });
  for (const [key, value] of entries)
    if (value !== undefined && !isErrorData(value))
      yield { depth, kind: "property", text: `${key}: ${valueText(value)}` };
  // V8 starts a stack with the message, and other engines do not.
  const frames = stack
    .replace(message, "")
    .split("\n")
    .filter((line) => /^\s+at |^[^ ]*@/.test(line));
  for (const frame of frames) yield { depth, kind: "frame", text: frame.trim() };
  // A `SuppressedError` has two such properties.
  for (const [key, value] of entries) if (isErrorData(value)) yield* partsOf(value, `${key}: `, depth + 1);
  for (const [index, member] of members.entries()) yield* partsOf(member, `[${index + 1}] `, depth + 1);
  if (cause !== undefined) yield* partsOf(cause, "Caused by ", depth);
}

/** The record's error and those in its fields, with their causes and members. */
export function errorParts({ error, context }: Pick<LogRecord, "error" | "context">): ErrorPart[] {
  const parts: ErrorPart[] = [];
  for (const value of [error, ...Object.values(context)]) {
    if (typeof value === "object" && isErrorData(value))
      for (const part of partsOf(value, "", 0)) parts.push(part);
  }
  return parts;
}
