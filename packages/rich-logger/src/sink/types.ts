import type { LogRecord } from "../record/log-record.js";
import type { Rotation } from "./parse-rotation.js";

/** Hears that a sink cannot do `action`, such as `write to stderr`. */
export type OnFailure = (action: string, cause: unknown) => void;

/** Where records go. It never throws. */
export interface Sink {
  write(record: LogRecord): void;
  flush?(): void;
  close?(): void;
}

/** A file of lines. It never throws. */
export interface LogFile {
  readonly path: string;
  write(line: string, time: number): void;
  close(): void;
}

export interface FileSettings {
  /** Relative to `folder`. */
  readonly filename: string;
  readonly folder: string;
  readonly rotation: Rotation;
  readonly onFailure: OnFailure;
}
