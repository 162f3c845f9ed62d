// Google Cloud: "Structured logging" for the special fields, and "Format a log entry to report error events".
import { setOwn } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import { plainText } from "../text/line.js";
import { callSiteOf, mainError, stackTrace } from "./collector-parts.js";

/** Google would take a field of such a name for the entry's time, its text or its stack. */
const RESERVED = /^(?:timestamp(?:Seconds|Nanos)?|log|exception|stack_trace)$/;

/** The fields stand at the top, so that `httpRequest` and `logging.googleapis.com/trace` reach Google. */
export function gcpEntry(record: LogRecord): object {
  const { time, level, logger, message, context, error, details, origin } = record;
  const [reported, callSite] = [mainError(record), callSiteOf(record)];
  const entry: Record<string, unknown> = {
    severity: level.toUpperCase(),
    time: new Date(time).toISOString(),
    message,
    logger,
    stack_trace: reported && stackTrace(reported),
    error,
    details: details && plainText(details),
    origin,
    "logging.googleapis.com/sourceLocation": callSite && { file: callSite.file, line: String(callSite.line) },
  };
  const isTaken = (name: string) =>
    RESERVED.test(name) || (Object.hasOwn(entry, name) && entry[name] !== undefined);
  for (const [key, value] of Object.entries(context)) {
    let name = key;
    while (isTaken(name)) name = `_${name}`;
    setOwn(entry, name, value);
  }
  return entry;
}
