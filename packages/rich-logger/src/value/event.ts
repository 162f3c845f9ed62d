/** What an event of a browser, or of a library such as `ws`, may carry. Its prototype has them, as getters. */
const EVENT_FIELDS = ["type", "message", "filename", "lineno", "colno", "code", "reason", "detail"];

/** The error of an `ErrorEvent` or a `PromiseRejectionEvent`, or the fields of another event. Other values stay. */
export function unwrapEvent(value: object): unknown {
  if (!("type" in value && "target" in value && ("isTrusted" in value || "error" in value))) return value;
  if (Object.hasOwn(value, "type")) return value;
  const event = value as Record<string, unknown>;
  return (
    ("promise" in event ? event.reason : event.error) ??
    Object.fromEntries(EVENT_FIELDS.filter((key) => key in event).map((key) => [key, event[key]]))
  );
}
