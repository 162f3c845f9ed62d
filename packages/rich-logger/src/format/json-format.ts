import type { LogRecord } from "../record/log-record.js";
import { plainText } from "../text/line.js";
import { jsonString, jsonText } from "../value/json-text.js";

/** The start of the last line. In a burst, the next one starts the same. */
let last = { time: Number.NaN, level: "", logger: "", start: "" };

/** A record as one line of JSON. People keep these files, so its keys only ever grow in number. */
export function jsonLine({
  time,
  level,
  logger,
  message,
  context,
  error,
  details,
  origin,
}: LogRecord): string {
  if (time !== last.time || level !== last.level || logger !== last.logger) {
    const stamp =
      time === last.time
        ? last.start.slice(0, last.start.indexOf(","))
        : `{"time":"${new Date(time).toISOString()}"`;
    last = {
      time,
      level,
      logger,
      start: [stamp, `"level":"${level}"`, `"logger":${jsonString(logger)}`, '"message":'].join(),
    };
  }
  let line = `${last.start}${jsonString(message)},"context":${jsonText(context)}`;
  if (error) line += `,"error":${jsonText(error)}`;
  if (details) line += `,"details":${jsonString(plainText(details))}`;
  if (origin) line += `,"origin":${jsonText(origin)}`;
  return `${line}}`;
}
