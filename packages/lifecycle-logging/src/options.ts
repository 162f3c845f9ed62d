import type { OutputOptions } from "./output/options.js";
import type { LevelFilter } from "./statement/message-store.js";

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
