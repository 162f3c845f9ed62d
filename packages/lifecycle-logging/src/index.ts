export {
  type Diagnostic,
  isSundryError,
  type Reason,
  SundryError,
  type SundryErrorCode,
  type WarningOptions,
} from "@sundry/core";
export type { Level, LevelName } from "@sundry/rich-logger";
export { Logging } from "./logging.js";
export type { LoggingOptions } from "./options.js";
export type { HostLogger } from "./output/host.js";
export { ExitRunError } from "./results/exit-run-error.js";
export type { ExitRunOptions, KeyTransform, LogResultsOptions } from "./results/options.js";
export type { LevelFilter } from "./statement/message-store.js";
export type { StatementOptions } from "./statement/types.js";
