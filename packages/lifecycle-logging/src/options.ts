import type { HostLogger } from "./output/host.js";
import type { LevelFilter } from "./statement/message-store.js";

export interface OutputOptions {
  /** Default: true. `OVERRIDE_TO_CONSOLE` turns it on. */
  readonly enableConsole?: boolean | undefined;
  /** Default: false. `OVERRIDE_TO_FILE` turns it on. */
  readonly enableFile?: boolean | undefined;
  /** Default: `LOG_FILE_NAME`, or else `<loggerName>.log`. */
  readonly logFilePath?: string | undefined;
  /** Default: `lifecycle`. */
  readonly loggerName?: string | undefined;
  /** A host's logger, which takes the place of the console and the file. */
  readonly logger?: HostLogger | undefined;
}

export interface LoggingOptions extends OutputOptions, LevelFilter {
  /** Where to store a message that names no `storageMarker`. Default: nowhere. */
  readonly defaultStorageMarker?: string | undefined;
  /** Default: false. */
  readonly enableVerboseOutput?: boolean | undefined;
  /** The highest `verbosity` that is logged. Default: 1. */
  readonly verbosityThreshold?: number | undefined;
  /** `[a] [b] message`, the default, or `message (a, b)`. */
  readonly identifierStyle?: "prefix" | "suffix" | undefined;
}
