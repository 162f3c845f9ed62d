// The Elastic Common Schema, with the keys and the order that the specification of ecs-logging asks for.
import { setOwn } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import { valueText } from "../record/value-text.js";
import { plainText } from "../text/line.js";
import { callSiteOf, mainError, stackTrace } from "./collector-parts.js";

const ECS_VERSION = "8.11.0";

/** A name of the schema, such as `service.name`, outside the groups that the record fills itself. */
const SCHEMA_NAME = /^(?!(?:ecs|log|error|message|context|details)\.)[a-z]\w*(?:\.\w+)+$/;

/**
 * Only fields with a dotted name stand at the top. The rest are under `context`, since Elasticsearch rejects a whole
 * document in which `user`, `host` or `url` is text and not an object.
 */
export function ecsDocument(record: LogRecord): object {
  const { time, level, logger, message, details, origin } = record;
  const [error, callSite] = [mainError(record), callSiteOf(record)];
  const context = {};
  const document: Record<string, unknown> = {
    "@timestamp": new Date(time).toISOString(),
    "log.level": level,
    message,
    "ecs.version": ECS_VERSION,
    "log.logger": logger,
    "log.origin": callSite && { file: { name: callSite.file, line: callSite.line } },
    "process.pid": origin?.pid,
    "process.thread.id": origin?.thread,
    error: error && {
      type: error.name,
      message: error.message,
      code: error.code === undefined ? undefined : valueText(error.code),
      stack_trace: stackTrace(error),
    },
    details: details && plainText(details),
  };
  for (const [key, value] of Object.entries(record.context))
    setOwn(SCHEMA_NAME.test(key) && document[key] === undefined ? document : context, key, value);
  return Object.keys(context).length > 0 ? { ...document, context } : document;
}
