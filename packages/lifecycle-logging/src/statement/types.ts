import type { ErrorData, Level, LevelName } from "@sundry/rich-logger";
import type { LevelFilter } from "./message-store.js";

export interface StatementOptions extends LevelFilter {
  /** Default: `debug`. */
  readonly logLevel?: LevelName | undefined;
  readonly contextMarker?: string | undefined;
  readonly identifiers?: readonly (string | number)[] | undefined;
  /** Shown below the message, as indented JSON. */
  readonly jsonData?: unknown;
  /** The same, with `Label:` above each. */
  readonly labeledJsonData?: Readonly<Record<string, unknown>> | undefined;
  /** Logs it only when verbose output is on. Default: false. */
  readonly verbose?: boolean | undefined;
  /** Default: 1. */
  readonly verbosity?: number | undefined;
  /** Also keeps it in `storedMessages` under this key. */
  readonly storageMarker?: string | undefined;
  /** Sets it between two rules, marked `[EXIT]`. It does not exit. Default: false. */
  readonly exitRun?: boolean | undefined;
}

/** A message in its parts, none of which can start a line or drive a terminal. */
export interface Statement {
  readonly level: Level;
  /** Each in brackets and followed by a space. */
  readonly markers: string;
  readonly message: string;
  /** The message, where that is an error, and the lines of its stack and causes. */
  readonly error: Error | undefined;
  readonly errorData: ErrorData | undefined;
  readonly trace: readonly string[];
  /** The lines of a message that is a renderable. */
  readonly drawn: readonly string[];
  /** Those and the lines of its data, and the values that they show. */
  readonly data: readonly string[];
  readonly json: unknown;
  readonly labeled: Readonly<Record<string, unknown>>;
  readonly isBanner: boolean;
}
