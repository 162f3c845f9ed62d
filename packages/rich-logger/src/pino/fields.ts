import { isError, isRecord, setOwn } from "@sundry/core/internal";
import { httpSummary } from "../value/http-summary.js";
import { describeThrown } from "../value/snapshot.js";
import type { PinoChildOptions } from "./types.js";

export type Serializers = NonNullable<PinoChildOptions["serializers"]>;

/**
 * pino's serializer tells less of an error than a record does, so the error itself is logged, unless the caller's
 * serializer has changed or removed a part of it.
 */
function errorFrom(shown: Record<string, unknown>, error: Error): Error {
  const isKept = (key: string) => {
    const [before, after] = [Reflect.get(error, key), shown[key]];
    // pino adds the causes to these two.
    if (key === "message" || key === "stack") return String(after).startsWith(before ?? "");
    return isError(before) ? key === "cause" || after !== undefined : Object.is(before, after);
  };
  const keys = ["message", "stack", ...Object.keys(error), ...Object.keys(shown)];
  if (keys.every((key) => key === "type" || key === "aggregateErrors" || isKept(key))) return error;
  return Object.assign(new Error(), { name: error.name, stack: "" }, shown, { toJSON: undefined });
}

/** What pino's own serializers return inherits a getter `raw`, which leads back to all that they leave out. */
function withoutRaw(shown: unknown, value: unknown): unknown {
  if (shown === value || !isRecord(shown) || !("raw" in shown) || Object.hasOwn(shown, "raw")) return shown;
  return isError(value) ? errorFrom(shown, value) : { ...shown };
}

export function serialize(fields: object, serializers: Serializers): Record<string, unknown> {
  const result: Record<string, unknown> = {};
  for (const key of Object.keys(fields)) {
    try {
      const value: unknown = Reflect.get(fields, key);
      const hasSerializer = Object.hasOwn(serializers, key) && value !== undefined;
      setOwn(result, key, hasSerializer ? withoutRaw(serializers[key]!(value as never), value) : value);
    } catch (thrown) {
      setOwn(result, key, describeThrown(thrown));
    }
  }
  return result;
}

/** The fields that pino makes of a first argument, or `undefined` when that is the message. */
export function fieldsOf(first: unknown): object | undefined {
  if (isError(first)) return { err: first };
  if (!isRecord(first)) return undefined;
  const summary = httpSummary(first);
  return summary ? { ["status" in summary && summary.status ? "res" : "req"]: first } : first;
}
