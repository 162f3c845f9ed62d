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

/** Tells every sink that still works, and the console, that one cannot do `action`. */
export function reportFailure(action: string, cause: unknown): void {
  const { config } = loggerState();
  const record = ownRecord(
    `Logging has a fault, and records may be missing. ${ioError(action, cause).message}`,
  );
  config.write(record);
  if (!config.printsToConsole) defaultConfig().write(record);
}
