import type { HostLogger } from "./host.js";

export interface OutputOptions {
  /** Default: true. `OVERRIDE_TO_CONSOLE` turns it on. */
  readonly enableConsole?: boolean | undefined;
  /** Default: false. `OVERRIDE_TO_FILE` turns it on. */
  readonly enableFile?: boolean | undefined;
  /** Default: `LOG_FILE_NAME`, or else `<loggerName>.log`. */
  readonly logFilePath?: string | undefined;
  /** Another name for `logFilePath`. */
  readonly logFileName?: string | undefined;
  /** Default: `lifecycle`. */
  readonly loggerName?: string | undefined;
  /** A host's logger, which takes the place of the console. */
  readonly logger?: HostLogger | undefined;
}
