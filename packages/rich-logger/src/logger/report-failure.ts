import { ioError } from "@sundry/core/internal";
import { RecordBuilder } from "../record/record-builder.js";
import { defaultConfig, loggerState } from "./state.js";

/** Tells every sink that still works, and the console, that one cannot do `action`. */
export function reportFailure(action: string, cause: unknown): void {
  const { config } = loggerState();
  const builder = new RecordBuilder(config);
  builder.addArguments([
    `Logging has a fault, and records may be missing. ${ioError(action, cause).message}`,
  ]);
  const record = builder.build("error", "sundry");
  config.write(record);
  if (!config.printsToConsole) defaultConfig().write(record);
}
