import type { Level } from "../record/level.js";
import type { Origin } from "../record/log-record.js";
import type { StreamName } from "../sink/types.js";
import type { Line } from "../text/line.js";

/** As chalk's, whose declarations would ask every user for Node's. */
type ColorSupportLevel = 0 | 1 | 2 | 3;

/** Fields that hold while a function runs. */
export interface Scope {
  run<Result>(fields: object, work: () => Result): Result;
  getStore(): object | undefined;
}

/** What differs between Node and a browser, apart from files and workers. */
export interface Platform {
  env(name: string): string | undefined;
  /** The width of the terminal on this stream, by default the one that records go to, if there is one. */
  columns(stream?: StreamName): number | undefined;
  colorLevel(): ColorSupportLevel;
  ids(): Origin;
  /** A file's URL or path, from the working directory where it lies within that. */
  shortPath(place: string): string;
  createScope(): Scope;
  /** Writes lines, or finished text, to the chosen stream or the console. */
  print(content: readonly Line[] | string, level: Level, mayWait?: boolean): void;
  /** Writes what any output holds. */
  flush(): void;
}
