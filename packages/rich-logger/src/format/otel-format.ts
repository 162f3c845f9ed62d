// OpenTelemetry: one `LogsData` message for each line, in OTLP's JSON encoding, as "OTLP File Exporter" specifies. The
// names of attributes are those of the semantic conventions.
import { platform } from "#platform";
import type { Level } from "../record/level.js";
import type { LogRecord } from "../record/log-record.js";
import { plainText } from "../text/line.js";
import { callSiteOf, mainError, stackTrace } from "./collector-parts.js";

const SEVERITY_NUMBERS: Readonly<Record<Level, number>> = {
  debug: 5,
  info: 9,
  warning: 13,
  error: 17,
  critical: 21,
};
const TRACE_ID_DIGITS = 32;
const SPAN_ID_DIGITS = 16;

/** Half of a surrogate pair, as cut text may end in, would make a Protobuf reader reject the whole line. */
const wellFormed = (text: string) => text.replace(/\p{Cs}/gu, "\ufffd");

/** A snapshot as an `AnyValue`. The encoding has 64-bit integers as text, and `null` as a value of no kind. */
function anyValue(value: unknown): object {
  if (typeof value === "string") return { stringValue: wellFormed(value) };
  if (typeof value === "boolean") return { boolValue: value };
  if (typeof value === "number")
    return Number.isSafeInteger(value) ? { intValue: String(value) } : { doubleValue: value };
  if (typeof value === "bigint")
    return { [BigInt.asIntN(64, value) === value ? "intValue" : "stringValue"]: String(value) };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(anyValue) } };
  return value ? { kvlistValue: { values: keyValues(Object.entries(value)) } } : {};
}

const keyValues = (entries: Iterable<readonly [string, unknown]>) =>
  [...entries]
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ key: wellFormed(key), value: anyValue(value) }));

/** The service, from the variables that every OpenTelemetry SDK reads. */
function resourceAttributes(): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const pair of platform.env("OTEL_RESOURCE_ATTRIBUTES")?.split(",") ?? []) {
    const [key = "", value] = pair.split(/=(.*)/, 2).map((part) => part.trim());
    // `URLSearchParams` decodes percent signs, and never throws.
    if (value)
      attributes.set(key, new URLSearchParams(`v=${value.replace(/[+&]/g, encodeURIComponent)}`).get("v")!);
  }
  const name = platform.env("OTEL_SERVICE_NAME") ?? attributes.get("service.name") ?? "unknown_service";
  return attributes.set("service.name", name);
}

/** Removes the first of these fields that holds a valid id, and returns the id. */
function takeId(attributes: Map<string, unknown>, names: readonly string[], digits: number): unknown {
  const isId = (id: unknown) => typeof id === "string" && id.length === digits && /^[\da-f]+$/i.test(id);
  const name = names.find((known) => isId(attributes.get(known)));
  if (name === undefined) return undefined;
  const id = attributes.get(name);
  attributes.delete(name);
  return id;
}

export function otelFormat(): (record: LogRecord) => object {
  const resource = { attributes: keyValues(resourceAttributes()) };
  return (record) => {
    const { time, level, logger, message, context, details, origin } = record;
    const [error, callSite] = [mainError(record), callSiteOf(record)];
    const attributes = new Map<string, unknown>(
      Object.entries({
        "exception.type": error?.name,
        "exception.message": error?.message,
        "exception.stacktrace": error && stackTrace(error),
        "code.file.path": callSite?.file,
        "code.line.number": callSite?.line,
        "process.pid": origin?.pid,
        "thread.id": origin?.thread,
        details: details && plainText(details),
      }),
    );
    for (const [key, value] of Object.entries(context)) {
      let name = key;
      while (attributes.get(name) !== undefined) name = `_${name}`;
      attributes.set(name, value);
    }
    const logRecord = {
      timeUnixNano: `${time}000000`,
      observedTimeUnixNano: `${time}000000`,
      severityNumber: SEVERITY_NUMBERS[level],
      severityText: level.toUpperCase(),
      body: anyValue(message),
      traceId: takeId(attributes, ["trace_id", "traceId"], TRACE_ID_DIGITS),
      spanId: takeId(attributes, ["span_id", "spanId"], SPAN_ID_DIGITS),
      attributes: keyValues(attributes),
    };
    return {
      resourceLogs: [{ resource, scopeLogs: [{ scope: { name: logger }, logRecords: [logRecord] }] }],
    };
  };
}
