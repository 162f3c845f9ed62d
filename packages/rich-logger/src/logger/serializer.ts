import { advised, describeValue, isError, isPromise, isRecord, warnOfMistake } from "@sundry/core/internal";
import { ecsDocument } from "../format/ecs-format.js";
import { gcpEntry } from "../format/gcp-format.js";
import { jsonLine } from "../format/json-format.js";
import { otelFormat } from "../format/otel-format.js";
import type { LogRecord } from "../record/log-record.js";
import { jsonText } from "../value/json-text.js";
import { describeThrown, snapshot } from "../value/snapshot.js";
import type { CollectorFormat, Layout, LoggerOptions, RecordSerializer } from "./options.js";
import { reportFailure } from "./report-failure.js";
import { loggerState } from "./state.js";

/** Turns a record into one line of JSON. */
export type Serializer = (record: LogRecord) => string;

const COLLECTORS: Readonly<Record<CollectorFormat, () => RecordSerializer>> = {
  gcp: () => gcpEntry,
  ecs: () => ecsDocument,
  otel: otelFormat,
};

/** The option `serialize` as a layout holds it. Any other text counts as `true`, since it may come from a variable. */
export function resolveSerialize(options: LoggerOptions): Layout["serialize"] {
  const { serialize } = options;
  if (!serialize || typeof serialize !== "string") return Boolean(serialize);
  const name = serialize.toLowerCase();
  if (Object.hasOwn(COLLECTORS, name)) return name as CollectorFormat;
  warnOfMistake(options, {
    reason: "invalid-option",
    ...advised(
      `There is no log format ${describeValue(serialize)}, so records are written as plain JSON Lines.`,
      'Set serialize to true, "gcp", "ecs", "otel" or a function.',
    ),
    option: "serialize",
  });
  return true;
}

/** Writes the caller's object as safely as any field. When the function fails, the record keeps our own shape. */
function customSerializer(toObject: RecordSerializer): Serializer {
  let [isBusy, hasFailed] = [false, false];
  // The function runs once for each record, however many sinks there are.
  let last: { record: LogRecord; line: string } | undefined;
  return (record) => {
    if (last?.record === record) return last.line;
    if (isBusy) return jsonLine(record);
    isBusy = true;
    try {
      const result = toObject({ ...record, context: { ...record.context } });
      if (!isRecord(result) || isPromise(result))
        throw `it returned ${describeValue(result)} and no plain object`;
      last = { record, line: jsonText(snapshot(result, loggerState().config.isSecret)) };
      hasFailed = false;
    } catch (error) {
      if (!hasFailed)
        reportFailure(
          "run the serialize function",
          isError(error) || typeof error === "string" ? error : describeThrown(error),
        );
      last = { record, line: jsonLine(record) };
      hasFailed = true;
    }
    isBusy = false;
    return last.line;
  };
}

/** The serializer for the option `serialize`, or `undefined` when records are written as text. */
export function serializerOf(serialize: Layout["serialize"] | RecordSerializer): Serializer | undefined {
  if (typeof serialize === "boolean") return serialize ? jsonLine : undefined;
  if (typeof serialize === "function") return customSerializer(serialize);
  const toObject = COLLECTORS[serialize]();
  return (record) => jsonText(toObject(record));
}
