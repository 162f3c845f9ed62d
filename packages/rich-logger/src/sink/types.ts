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
  /** Unless it `mayWait`, the line is in the file when this returns. */
  write(line: string, time: number, mayWait?: boolean): void;
  close(): void;
}

export interface FileSettings {
  /** Relative to `folder`. */
  readonly filename: string;
  readonly folder: string;
  readonly rotation: Rotation;
  readonly onFailure: OnFailure;
  /** A message from the logger itself, as a line in the format of the file. */
  notice(message: string): string;
}

export type StreamName = "stdout" | "stderr";

/** Something that stays below all that is printed on a terminal, until it is stopped. */
export interface Live {
  redraw(): void;
  stop(clears: boolean): void;
}

export interface ConsoleSettings {
  readonly stream: StreamName;
  readonly onFailure: OnFailure;
  /** The folder of a log queue, whose workers write to the same stream. */
  readonly sharedThrough: string | undefined;
}

/** A record on its way to the parent, with the outputs that the worker has written it to itself. */
export interface QueuedRecord extends LogRecord {
  readonly written?: { readonly file: boolean; readonly console: boolean };
}
