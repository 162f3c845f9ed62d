import type { ColorSupportLevel } from "chalk";
import type { Rotation } from "../logger/parse-rotation.js";
import type { Level } from "../record/level.js";
import type { LogRecord, Origin } from "../record/log-record.js";
import type { Renderable } from "../render/renderable.js";
import type { Line } from "../text/line.js";

export const DEFAULT_COLUMNS = 80;

/** Where records go. It never throws. */
export interface Sink {
  write(record: LogRecord): void;
  flush?(): void;
  close?(): void;
}

/** Fields that hold while a function runs. */
export interface Scope {
  run<Result>(fields: object, work: () => Result): Result;
  getStore(): object | undefined;
}

/** What differs between Node and a browser, apart from files and workers. */
export interface Platform {
  env(name: string): string | undefined;
  /** The width of the terminal on stderr, if there is one. */
  columns(): number | undefined;
  colorLevel(): ColorSupportLevel;
  /** Follows any change to the variables that turn colour on and off. */
  refreshColor(): void;
  ids(): Origin;
  /** A file's URL or path, from the working directory where it lies within that. */
  shortPath(place: string): string;
  createScope(): Scope;
  /** Writes lines, or finished text, to stderr or the console. */
  print(content: readonly Line[] | string, level: Level): void;
  /** Writes what any output holds. */
  flush(): void;
  /** Keeps a renderable of one line below all that is printed, where there is a terminal. */
  showLive(content: Renderable): { redraw(): void; stop(clears: boolean): void };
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
}
