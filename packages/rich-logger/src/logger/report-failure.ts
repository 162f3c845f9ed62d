import { ioError } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import { RecordBuilder } from "../record/record-builder.js";
import { defaultConfig, loggerState } from "./state.js";

/** A record from the logger itself. */
export function ownRecord(message: string): LogRecord {
  const builder = new RecordBuilder(loggerState().config);
  builder.addArguments([message]);
  return builder.build("error", "sundry");
}

/** Writes a record to every sink, and to the console even if that is turned off. */
export function writeEverywhere(record: LogRecord): void {
  const { config } = loggerState();
  config.write(record);
  if (!config.printsToConsole) defaultConfig().write(record);
}

/** Tells every sink that still works, and the console, that one cannot do `action`. */
export function reportFailure(action: string, cause: unknown): void {
  writeEverywhere(
    ownRecord(`Logging has a fault, and records may be missing. ${ioError(action, cause).message}`),
  );
}
